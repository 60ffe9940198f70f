// Made by "npm run types". Do not edit.
export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @enum {string} */
        Action: "ADD" | "CHANGE" | "REMOVE";
        ActualShares: {
            counties: components["schemas"]["CountyShare"][];
            foodType: components["schemas"]["FoodType"] | null;
            needMeasure: components["schemas"]["NeedMeasure"];
            note: string | null;
        };
        Addition: {
            branch: boolean;
            id: string;
            name: string;
            pounds: number;
        };
        AgencyDoubt: {
            fix: string;
            id: string;
            kind: components["schemas"]["AgencyDoubtKind"];
            message: string;
            name: string;
        };
        /** @enum {string} */
        AgencyDoubtKind: "OUTSIDE" | "FAR" | "COORDINATES_DISAGREE" | "ZIP_DISAGREES" | "ZIP_IS_WIDE";
        AgencyDoubts: {
            countiesToAdd: components["schemas"]["CountyToAdd"][];
            doubts: components["schemas"]["AgencyDoubt"][];
        };
        AgencyHistoryReport: {
            agencies: components["schemas"]["AgencyYear"][];
            foodType: components["schemas"]["FoodType"] | null;
            months: string[];
            notes: string[];
        };
        AgencyMonth: {
            byProgram: {
                [key: string]: {
                    [key: string]: number;
                };
            };
            county: string;
            countyName: string;
            full: components["schemas"]["FoodType"][];
            had: {
                [key: string]: number;
            };
            id: string;
            limit: {
                [key: string]: number;
            };
            name: string;
            pounds: {
                [key: string]: number;
            };
            totalLimit: number;
            totalUsual: number | null;
            usual: {
                [key: string]: number;
            };
        };
        AgencyPickup: {
            consignment: components["schemas"]["Consignment"];
            day: components["schemas"]["LocalDate"];
        };
        AgencyRecord: {
            active?: boolean;
            address?: string;
            readonly approximate?: boolean;
            branch?: string;
            capacity?: {
                [key: string]: number;
            };
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            city?: string;
            confidential?: boolean;
            contact?: string;
            county?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            hours?: string;
            id?: string;
            latitude?: number;
            longitude?: number;
            minutes?: number;
            name?: string;
            notes?: string;
            peopleServed?: number;
            programs?: string[];
            receives?: components["schemas"]["Receives"];
            type?: string;
            version?: number;
            visitsPerMonth?: number;
            zip?: string;
        };
        AgencyRecordPage: {
            items: components["schemas"]["AgencyRecord"][];
            page: number;
            size: number;
            total: number;
        };
        AgencyShare: {
            ahead: boolean;
            alreadyDelivered: number;
            branch: string | null;
            byProgram: {
                [key: string]: number;
            };
            capacity: number | null;
            capacityFromHistory: boolean;
            ceiling: components["schemas"]["Ceiling"] | null;
            county: string;
            countyName: string;
            fill: number | null;
            floor: number;
            fromPrograms: number;
            full: boolean;
            had: number;
            id: string;
            name: string;
            need: number;
            pounds: number;
            reason: string | null;
            standing: components["schemas"]["AgencyStanding"] | null;
            stillToCome: number;
            type: string | null;
            usual: number | null;
            weight: number;
            weightBasis: components["schemas"]["WeightBasis"];
        };
        /** @enum {string} */
        AgencyStanding: "ESTABLISHED" | "OTHER_TYPES_ONLY" | "NEW_TO_THE_TYPE" | "DORMANT" | "NEW" | "UNKNOWN";
        AgencyType: {
            poundsPerPerson?: number;
            type?: string;
        };
        AgencyYear: {
            active: boolean;
            actual: number;
            actualByMonth: (number | null)[];
            actualWhenPlanned: number | null;
            county: string;
            countyName: string;
            id: string;
            name: string;
            peopleServed: number | null;
            planned: number | null;
            plannedByMonth: (number | null)[];
            poundsPerPerson: number | null;
        };
        AllocatedPlan: {
            approved: boolean;
            foodType: components["schemas"]["FoodType"];
            midMonth: boolean;
            runId: components["schemas"]["UUID"];
        };
        AllocationReport: {
            agencies: components["schemas"]["AgencyShare"][];
            counties: components["schemas"]["CountyLevel"][];
            foodType: components["schemas"]["FoodType"] | null;
            midMonth: boolean;
            month: components["schemas"]["YearMonth"] | null;
            notes: string[];
            outside: components["schemas"]["OutsideAgency"][];
            programs: components["schemas"]["ProgramTotal"][];
            runId: components["schemas"]["UUID"];
        };
        Allotment: {
            arrivals?: components["schemas"]["FixedLane"][];
            deliveries?: components["schemas"]["FixedLane"][];
            keeps?: number;
            pounds?: {
                [key: string]: number;
            };
            storage?: number;
        };
        /** @enum {string} */
        Alternative: "FRESH" | "ONE_MORE_TRUCK" | "ONE_TRUCK_FEWER";
        AlternativeOutcome: {
            schedule: components["schemas"]["Schedule"];
            totals?: components["schemas"]["CalendarTotals"];
        };
        Answers: {
            approval: string | null;
            fairness: string | null;
            loss: string | null;
            money: string | null;
        };
        ApiKey: {
            readonly createdAt?: components["schemas"]["Instant"];
            readonly createdBy?: string;
            readonly id?: components["schemas"]["UUID"];
            readonly key?: string;
            name: string;
            readonly revokedAt?: components["schemas"]["Instant"];
            role: components["schemas"]["Role"];
        };
        ApprovalRequest: {
            evenIfOvertaken?: boolean;
            runIds: string[];
        };
        AtCap: {
            equityCap: number;
            lowestFill: components["schemas"]["Spread"] | null;
            solved: number;
            total: components["schemas"]["Spread"] | null;
            wastedPounds: components["schemas"]["Spread"] | null;
        };
        AtlasCounty: {
            id: string;
            latitude?: number;
            longitude?: number;
            name: string;
            outline?: components["schemas"]["Outline"];
        };
        Bottleneck: {
            highestFill: number;
            id: string;
            name: string;
        };
        Branch: {
            capacity?: number;
            existing?: boolean;
            id?: string;
            latitude?: number;
            longitude?: number;
            name?: string;
            openingStock?: number;
            operatingCost?: number;
        };
        BranchCost: {
            id: string;
            name: string;
            operating: number;
            transport: components["schemas"]["Haulage"];
        };
        BranchFigures: {
            capacity: components["schemas"]["Figure"];
            existing: boolean;
            id: string;
            latitude?: number;
            longitude?: number;
            name: string;
            operatingCost: number;
        };
        BranchLoad: {
            branch: string;
            day: components["schemas"]["LocalDate"];
            pounds: {
                [key: string]: number;
            };
        };
        BranchRecord: {
            active?: boolean;
            capacity?: {
                [key: string]: number;
            };
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            existing?: boolean;
            id?: string;
            latitude?: number;
            longitude?: number;
            name?: string;
            operatingCost: number;
            version?: number;
        };
        BranchRecordPage: {
            items: components["schemas"]["BranchRecord"][];
            page: number;
            size: number;
            total: number;
        };
        BranchStatements: {
            branches: components["schemas"]["Statement"][];
            runId: components["schemas"]["UUID"];
        };
        CalendarChange: {
            sentence: string;
            venue: string;
        };
        CalendarTotals: {
            collectedPounds: number;
            effort: components["schemas"]["Effort"];
            outAndBack: components["schemas"]["Effort"];
            pickupPounds: number;
            routedPounds: number;
            routes: number;
            stops: number;
            unservedPounds: number;
        };
        /** @enum {string} */
        Ceiling: "STEP" | "LARGEST_MONTH" | "MEDIAN" | "STANDING" | "CAPACITY" | "FLOOR" | "FIXED";
        Change: {
            after?: Record<string, never>;
            before?: Record<string, never>;
            changedAt: components["schemas"]["Instant"];
            changedBy: string;
            id: string;
            importId?: number;
            kind: string;
        };
        ChangePage: {
            items: components["schemas"]["Change"][];
            page: number;
            size: number;
            total: number;
        };
        ColumnUse: {
            field?: string;
            header: string;
            position: number;
        };
        Comparison: {
            after: components["schemas"]["Side"];
            before: components["schemas"]["Side"];
            inputs: components["schemas"]["InputChange"][];
            names: {
                [key: string]: string;
            };
            result: components["schemas"]["PlanChanges"] | null;
        };
        /** @enum {string} */
        Concern: "LARGE_CHANGE" | "DORMANT" | "NEW" | "COUNT_OF_PEOPLE";
        Consignment: {
            branch?: string | null;
            collect: number;
            id: string;
            pounds: {
                [key: string]: number;
            };
            venue: string;
        };
        Cost: {
            operating: number;
            total: number;
            transport: number;
            waste: number;
        };
        /** @enum {string} */
        CostCase: "NO_COSTS" | "FREE_SHIPPING" | "FREE_WASTE" | "BELOW_BREAK_EVEN" | "AT_BREAK_EVEN" | "ABOVE_BREAK_EVEN";
        CostReport: {
            alreadyDeliveredPounds: number;
            branches: components["schemas"]["BranchCost"][];
            carriedOverPounds: number;
            deliveredPounds: number;
            discardedPounds: number;
            leftBehindPounds: number;
            legs: components["schemas"]["LegCost"][];
            loadFactor: number | null;
            meals: number;
            operating: number;
            perMeal: number | null;
            perPoundDelivered: number | null;
            runId: components["schemas"]["UUID"];
            stockPounds: number;
            total: number;
            transport: number;
            trucks: number;
            waste: number;
            wastedPounds: number;
        };
        County: {
            alreadyDelivered?: number;
            capacity?: number;
            demand?: number;
            id?: string;
            latitude?: number;
            localSupply?: number;
            longitude?: number;
            name?: string;
        };
        CountyChange: {
            id: string;
            poundsAfter: number;
            poundsBefore: number;
        };
        CountyDeviations: {
            deviations: (number | null)[];
            id: string;
            name: string;
        };
        CountyFigures: {
            capacity: components["schemas"]["Figure"];
            demand: components["schemas"]["Figure"];
            id: string;
            latitude?: number;
            longitude?: number;
            name: string;
            supply: components["schemas"]["Figure"];
        };
        CountyLevel: {
            agencies: number;
            id: string;
            level: number;
            name: string;
            pounds: number;
            unallocated: number;
        };
        CountyNeed: {
            alreadyDelivered?: {
                [key: string]: number;
            };
            capacity: {
                [key: string]: number;
            };
            demand: {
                [key: string]: number;
            };
            floor?: {
                [key: string]: number;
            };
            id: string;
            name: string;
            pastDemand: number;
            pastPounds: number;
        };
        CountyPath: {
            fairFrom: components["schemas"]["YearMonth"] | null;
            id: string;
            name: string;
            pastStanding: number | null;
            plainShare: number;
            pounds: number;
            sentence: string;
            standings: number[];
        };
        CountyRecord: {
            capacity?: {
                [key: string]: number;
            };
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            demand?: {
                [key: string]: number;
            };
            readonly doubts?: components["schemas"]["Problem"][];
            foodInsecurity?: {
                [key: string]: number;
            };
            id?: string;
            latitude?: number;
            longitude?: number;
            name?: string;
            poverty?: {
                [key: string]: number;
            };
            version?: number;
        };
        CountyRecordPage: {
            items: components["schemas"]["CountyRecord"][];
            page: number;
            size: number;
            total: number;
        };
        CountyReview: {
            fairFrom: components["schemas"]["YearMonth"] | null;
            id: string;
            name: string;
            outlook: string | null;
            proposed: number;
            standing: number;
            usual: number | null;
        };
        CountyScore: {
            byProgram: {
                [key: string]: number;
            };
            closesIn: components["schemas"]["YearMonth"] | null;
            id: string;
            meals: number;
            mealsPerPerson: number | null;
            name: string;
            peopleInNeed: number | null;
            pounds: number;
            poundsShort: number;
            quarters: components["schemas"]["Quarter"][];
        };
        CountyShare: {
            actualDeviation: number | null;
            actualFill: number | null;
            actualPounds: number | null;
            actualShare: number | null;
            alreadyDeliveredPounds: number | null;
            capacity: number | null;
            capacityFromHistory: boolean;
            demand: number;
            fairshare: number;
            fill: number | null;
            foodInsecurePeople: number | null;
            id: string;
            meals: number | null;
            name: string;
            peopleInPoverty: number | null;
            plannedDeviation: number | null;
            plannedPounds: number | null;
            plannedShare: number | null;
            poundsPerFoodInsecurePerson: number | null;
            poundsPerPerson: number | null;
        };
        CountyToAdd: {
            agencies: number;
            id: string;
            name: string;
            state: string;
        };
        DeliveryCalendar: {
            approved: boolean;
            bankName: string;
            changes: components["schemas"]["CalendarChange"][];
            createdAt: components["schemas"]["Instant"];
            days: string[];
            from: components["schemas"]["LocalDate"];
            month: components["schemas"]["YearMonth"];
            notes: string[];
            pickups: components["schemas"]["AgencyPickup"][];
            plans: components["schemas"]["PlanUsed"][];
            routes: components["schemas"]["TruckDay"][];
            schedule: components["schemas"]["UUID"];
            timeZone: string;
            totals: components["schemas"]["CalendarTotals"];
            travel: string;
            trucks: components["schemas"]["FleetTruck"][];
            unserved: components["schemas"]["UnservedLoad"][];
            venues: {
                [key: string]: components["schemas"]["Venue"];
            };
        };
        DeliverySettings: {
            milesPerHour?: number;
            poundsPerPallet?: number;
            receivingHours?: string;
            reloadMinutes?: number;
            roadFactor?: number;
            stopMinutes?: number;
            visitsPerMonth?: number;
            workingHours?: string;
        };
        Distance: {
            from?: string;
            miles?: number;
            to?: string;
        };
        DistanceRecord: {
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            from: string;
            id?: string;
            miles: number;
            to: string;
            version?: number;
        };
        DistanceRecordPage: {
            items: components["schemas"]["DistanceRecord"][];
            page: number;
            size: number;
            total: number;
        };
        DistributionRecord: {
            agency?: string;
            branch?: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            correction?: boolean;
            county: string;
            date: components["schemas"]["LocalDate"];
            readonly doubts?: components["schemas"]["Problem"][];
            entryNo?: string;
            foodType: components["schemas"]["FoodType"];
            id?: string;
            pounds: number;
            program?: string;
            version?: number;
        };
        DistributionRecordPage: {
            items: components["schemas"]["DistributionRecord"][];
            page: number;
            size: number;
            total: number;
        };
        DonationRecord: {
            branch?: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            correction?: boolean;
            county?: string;
            date: components["schemas"]["LocalDate"];
            donor?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            entryNo?: string;
            foodType: components["schemas"]["FoodType"];
            id?: string;
            pounds: number;
            program?: string;
            source?: string;
            status?: components["schemas"]["DonationStatus"];
            version?: number;
        };
        DonationRecordPage: {
            items: components["schemas"]["DonationRecord"][];
            page: number;
            size: number;
            total: number;
        };
        /** @enum {string} */
        DonationStatus: "pledged" | "received";
        DonorPickup: {
            cold: boolean;
            days: string;
            id?: string;
            missing: string[];
            name: string;
            pounds: number;
        };
        DonorRecord: {
            active?: boolean;
            address?: string;
            branch?: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            cold?: boolean;
            contact?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            hours?: string;
            id?: string;
            latitude?: number;
            longitude?: number;
            minutes?: number;
            name?: string;
            notes?: string;
            pounds?: number;
            version?: number;
            zip?: string;
        };
        DonorRecordPage: {
            items: components["schemas"]["DonorRecord"][];
            page: number;
            size: number;
            total: number;
        };
        Draw: {
            name: string;
            poundsOver: number;
            supply: number;
        };
        EditableOpening: {
            days: number[];
            from?: number;
            season?: string;
            until?: number;
            weeks: number[];
        };
        Effort: {
            cost: number;
            hours: number;
            miles: number;
        };
        Exemption: {
            dependsOnHauling: boolean;
            savedPounds: number;
            sentence: string;
        };
        ExpectedSupply: {
            foodType?: components["schemas"]["FoodType"];
            month?: components["schemas"]["YearMonth"];
            pounds?: number;
        };
        FairshareReport: {
            bottleneck: components["schemas"]["Bottleneck"] | null;
            counties: components["schemas"]["CountyShare"][];
            deliveredPounds: number;
            exemptCounties: string[];
            floorFill: number | null;
            highestFill: number;
            lowestFill: number;
            meals: number;
            needMeasure: components["schemas"]["NeedMeasure"];
            note: string | null;
            runId: components["schemas"]["UUID"];
        };
        Figure: {
            explanation: string;
            needMeasure?: components["schemas"]["NeedMeasure"];
            origin: components["schemas"]["Origin"];
            pounds: number;
        };
        FixedLane: {
            branch?: string;
            place?: string;
            pounds?: number;
        };
        FleetTruck: {
            branch: string;
            days: string[];
            id: string;
            pallets?: number;
            pounds: number;
            refrigerated: boolean;
        };
        Flow: {
            from: string;
            leg: components["schemas"]["Leg"];
            pounds: number;
            to: string;
            trucks: number;
        };
        FlowMap: {
            flows: components["schemas"]["Flow"][];
            places: components["schemas"]["MapPlace"][];
        };
        FoodBank: {
            readonly createdAt?: components["schemas"]["Instant"];
            id: string;
            name: string;
            readonly role?: components["schemas"]["Role"];
        };
        FoodBankPage: {
            items: components["schemas"]["FoodBank"][];
            page: number;
            size: number;
            total: number;
        };
        FoodFlow: {
            addedPounds: number;
            approvedPounds: number | null;
            directPounds: number | null;
            foodType: components["schemas"]["FoodType"] | null;
            meals: number;
            receivedPounds: number;
            shippedPounds: number;
            stillPlannedPounds: number | null;
            stockChangePounds: number | null;
            writtenOffPounds: number;
        };
        FoodMonth: {
            delivered: number;
            month: components["schemas"]["YearMonth"];
            needMet: number;
            openingStock: number;
            ranges: components["schemas"]["FoodRanges"] | null;
            spoiled: number;
            stock: number;
            supply: number;
        };
        FoodRanges: {
            chanceOfNoStock: number;
            delivered: components["schemas"]["PoundsRange"];
            stock: components["schemas"]["PoundsRange"];
            supply: components["schemas"]["PoundsRange"];
        };
        FoodStore: {
            keeps: number;
            openingStock: number;
            storage: number;
        };
        /** @enum {string} */
        FoodType: "dry" | "frozen" | "refrigerated" | "produce";
        FoodTypeSummary: {
            approved: boolean;
            foodType: components["schemas"]["FoodType"];
            highestFill: number | null;
            lowestFill: number | null;
            runId: components["schemas"]["UUID"] | null;
            totals: components["schemas"]["MonthTotals"] | null;
            why: string[];
        };
        /** @enum {string} */
        ForecastMethod: "AVERAGE" | "RECENT" | "SEASONAL" | "SMOOTH_SEASONAL" | "TREND_SEASONAL";
        Futures: {
            count: number;
            seed: number;
        };
        Handover: {
            branch: string;
            consignment: components["schemas"]["Consignment"];
            day: components["schemas"]["LocalDate"];
            end: number | null;
            start: number | null;
            trip: number | null;
            truck: string | null;
            venue: components["schemas"]["Venue"];
        };
        Haulage: {
            cost: number;
            loadFactor: number | null;
            pounds: number;
            trucks: number;
        };
        HaulingSaving: {
            deliveredPoundsChange: number | null;
            saving: number | null;
            transportCollectingAll: number | null;
            transportLeavingBehind: number | null;
        };
        HolidayRecord: {
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            date: components["schemas"]["LocalDate"];
            readonly doubts?: components["schemas"]["Problem"][];
            id?: string;
            name?: string;
            version?: number;
        };
        HolidayRecordPage: {
            items: components["schemas"]["HolidayRecord"][];
            page: number;
            size: number;
            total: number;
        };
        HoursReading: {
            assumed: string;
            closed: boolean;
            closedOnHolidays: boolean;
            doubts: string[];
            everyOtherWeekFrom?: components["schemas"]["LocalDate"];
            hours: string;
            id: string;
            name: string;
            notUnderstood: string[];
            openings: components["schemas"]["EditableOpening"][];
            remarks: string[];
            understood: string;
        };
        HubSaving: {
            directTransport: number | null;
            equityCap: number;
            hubTransport: number | null;
            saving: number | null;
        };
        Import: {
            added: number;
            changed: number;
            fileName?: string;
            id: number;
            importedAt: components["schemas"]["Instant"];
            importedBy: string;
            kind: string;
            removed: number;
            skippedRows: number;
            undoneAt?: components["schemas"]["Instant"];
            undoneBy?: string;
        };
        ImportField: {
            header: string;
            name: string;
        };
        ImportPage: {
            items: components["schemas"]["Import"][];
            page: number;
            size: number;
            total: number;
        };
        ImportProgress: {
            kind: string;
            /** @enum {string} */
            phase: "SURVEYING" | "READING" | "COMPARING" | "STORING";
            rows: number;
            updatedAt: components["schemas"]["Instant"];
        };
        ImportReport: {
            added: number;
            changed: number;
            changes: components["schemas"]["RowChange"][];
            columns: components["schemas"]["ColumnUse"][];
            countiesToAdd: components["schemas"]["CountyToAdd"][];
            doubts: components["schemas"]["RowProblem"][];
            dryRun: boolean;
            importId?: number;
            meanings: {
                [key: string]: {
                    [key: string]: string;
                };
            };
            missingAgencies: components["schemas"]["MissingAgency"][];
            missingCounties: string[];
            notes: string[];
            problems: components["schemas"]["RowProblem"][];
            rejected: number;
            remembered: components["schemas"]["Meaning"][];
            removed: number;
            rows: number;
            skipped: number;
            skippedRows: components["schemas"]["RowProblem"][];
            totals: components["schemas"]["ImportTotal"][];
            unchanged: number;
            unknown: {
                [key: string]: components["schemas"]["Unknown"][];
            };
            valid: boolean;
        };
        ImportTotal: {
            foodType: components["schemas"]["FoodType"];
            kind: string;
            month: string;
            pounds: number;
            replacedEntries: number;
            replacedPounds: number;
            rows: number;
        };
        InequityReport: {
            foodType: components["schemas"]["FoodType"] | null;
            months: components["schemas"]["MonthInequity"][];
            note: string | null;
        };
        InputChange: {
            after: unknown | null;
            before: unknown | null;
            field: string;
            id: string | null;
            name: string | null;
            part: string;
        };
        Instant: string;
        Investment: {
            endOfWaste: components["schemas"]["Step"];
            steps: components["schemas"]["Step"][];
            total: components["schemas"]["Step"];
        };
        KeptChanges: {
            foodType?: components["schemas"]["FoodType"];
            month?: string;
            parameters?: {
                [key: string]: unknown;
            };
            suppose?: components["schemas"]["WhatIfPlaces"];
        };
        KeyPage: {
            items: components["schemas"]["ApiKey"][];
            page: number;
            size: number;
            total: number;
        };
        KnownMonths: {
            distributed: string[];
            planned: string[];
        };
        LaneChange: {
            from: string;
            poundsAfter: number;
            poundsBefore: number;
            to: string;
            trucksAfter: number;
            trucksBefore: number;
        };
        LedgerReport: {
            counties: components["schemas"]["CountyShare"][];
            foodTypes: components["schemas"]["FoodFlow"][];
            notes: string[];
            through: components["schemas"]["LocalDate"] | null;
            totals: components["schemas"]["FoodFlow"];
        };
        LeftBehind: {
            id: string;
            name: string;
            pounds: number;
        };
        LeftOut: {
            consignment: components["schemas"]["Consignment"];
            id: string;
            name: string;
            reason: string;
        };
        /** @enum {string} */
        Leg: "NATIONAL" | "COLLECTION" | "TRANSFER" | "DELIVERY";
        LegCost: {
            cost: number;
            leg: components["schemas"]["Leg"];
            loadFactor: number | null;
            pounds: number;
            trucks: number;
        };
        LikelyKinds: {
            kinds: string[];
        };
        /** @enum {string} */
        Limit: "BRANCH_CAPACITY" | "EQUITY_CAP" | "COUNTY_CAPACITY" | "SHIPPING_COST" | "BUDGET" | "SUPPLY";
        Line: {
            branch: string;
            branchName: string;
            estimated: boolean;
            from: string;
            fromName: string;
            leg: components["schemas"]["Leg"];
            miles: number;
            pounds: number;
            poundsOnLastTruck: number;
            to: string;
            toName: string;
            trucks: number;
            trucksByType: {
                [key: string]: number;
            };
        };
        LocalDate: string;
        MapPlace: {
            fill: number | null;
            id: string;
            kind: components["schemas"]["PlaceKind"];
            latitude: number | null;
            longitude: number | null;
            name: string;
            outline: components["schemas"]["Outline"] | null;
        };
        Meaning: {
            meaning: string;
            text: string;
            topic: string;
            written?: string;
        };
        Member: {
            readonly boundAt?: components["schemas"]["Instant"];
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            readonly email?: string;
            role: components["schemas"]["Role"];
        };
        MemberPage: {
            items: components["schemas"]["Member"][];
            page: number;
            size: number;
            total: number;
        };
        MethodError: {
            error: number;
            method: components["schemas"]["ForecastMethod"];
            months: number;
            name: string;
        };
        MissedRoute: {
            day: components["schemas"]["LocalDate"];
            truck: string;
        };
        MissingAgency: {
            id: string;
            name: string;
        };
        MonthAllocation: {
            agencies: components["schemas"]["AgencyMonth"][];
            month: components["schemas"]["YearMonth"];
            notes: string[];
            outside: components["schemas"]["OutsideAgency"][];
            plans: components["schemas"]["AllocatedPlan"][];
            programs: components["schemas"]["ProgramTotal"][];
        };
        MonthInequity: {
            box: components["schemas"]["PairwiseInequity"] | null;
            foodTypes: components["schemas"]["FoodType"][];
            month: components["schemas"]["YearMonth"];
            pounds: number | null;
        };
        /** @enum {string} */
        MonthPhase: "ENDED" | "RUNNING" | "COMING";
        MonthRanges: {
            all: components["schemas"]["FoodRanges"];
            byType: {
                [key: string]: components["schemas"]["FoodRanges"];
            };
        };
        MonthReport: {
            actualFoodTypes: components["schemas"]["FoodType"][];
            answers: components["schemas"]["Answers"];
            counties: components["schemas"]["CountyShare"][];
            foodTypes: components["schemas"]["FoodTypeSummary"][];
            history: boolean;
            ledger: components["schemas"]["LedgerReport"] | null;
            ledgerThrough: components["schemas"]["LocalDate"] | null;
            month: components["schemas"]["YearMonth"];
            needMeasure: components["schemas"]["NeedMeasure"];
            note: string | null;
            phase: components["schemas"]["MonthPhase"];
            spending: components["schemas"]["Spending"] | null;
            totals: components["schemas"]["MonthTotals"] | null;
        };
        MonthStanding: {
            foodTypes: components["schemas"]["MonthStatus"][];
            hasAgencies: boolean;
            month: components["schemas"]["YearMonth"];
            nextStep: components["schemas"]["NextStep"];
            phase: components["schemas"]["MonthPhase"];
            revision: number;
        };
        MonthStatus: {
            approvedRunId: components["schemas"]["UUID"] | null;
            changesFromApproved: components["schemas"]["PlanChanges"] | null;
            closed: boolean;
            foodType: components["schemas"]["FoodType"];
            latestRunId: components["schemas"]["UUID"] | null;
            month: components["schemas"]["YearMonth"];
            newerRunId: components["schemas"]["UUID"] | null;
            pendingRunId: components["schemas"]["UUID"] | null;
            problems: components["schemas"]["Problem"][];
            stale: boolean;
            standingRunId: components["schemas"]["UUID"] | null;
        };
        MonthTotals: {
            alreadyDeliveredPounds: number;
            carriedOverPounds: number;
            cost: components["schemas"]["Cost"];
            deliveredPounds: number;
            discardedPounds: number;
            leftBehindPounds: number;
            meals: number;
            perMeal: number | null;
            perPoundDelivered: number | null;
            stockPounds: number;
            wastedPounds: number;
        };
        MonthTrend: {
            foodTypes: components["schemas"]["FoodType"][];
            month: components["schemas"]["YearMonth"];
            totals: components["schemas"]["MonthTotals"] | null;
        };
        Movement: {
            id: string;
            leg: components["schemas"]["Leg"];
            name: string;
            pounds: number;
            trucks: number;
        };
        MovesRequest: {
            from?: components["schemas"]["LocalDate"];
            moves?: components["schemas"]["StopMove"][];
            pins?: string[];
        };
        NationalSource: {
            id?: string;
            latitude?: number;
            longitude?: number;
            name?: string;
            supply?: number;
        };
        /** @enum {string} */
        NeedMeasure: "poverty" | "foodInsecurity";
        NextStep: {
            action: components["schemas"]["StepAction"];
            foodTypes: components["schemas"]["FoodType"][];
            problems: components["schemas"]["Problem"][];
            runIds: string[];
            sentence: string;
        };
        Note: {
            place?: string;
            text?: string;
        };
        /** @enum {string} */
        Origin: "STATED" | "POVERTY" | "FOOD_INSECURITY" | "HISTORY" | "DONATIONS" | "ESTIMATE" | "CARRIED_OVER" | "LEDGER" | "MISSING";
        Outcome: {
            cost: components["schemas"]["Cost"];
            deliveredPounds: number;
            gap: number;
            highestFill: number;
            lowestFill: number;
            status: components["schemas"]["PlanStatus"];
            trucks: number;
            wastedPounds: number;
        };
        Outline: {
            rings: number[][][];
        };
        Outlook: {
            gap: number;
            months: components["schemas"]["OutlookMonth"][];
            score: number;
            solveSeconds: number;
        };
        OutlookMonth: {
            month: components["schemas"]["YearMonth"];
            pounds: {
                [key: string]: {
                    [key: string]: number;
                };
            };
            ranges?: components["schemas"]["MonthRanges"];
            spoiled: {
                [key: string]: number;
            };
            stock: {
                [key: string]: number;
            };
        };
        OutlookPage: {
            items: components["schemas"]["OutlookRun"][];
            page: number;
            size: number;
            total: number;
        };
        OutlookProblem: {
            counties: components["schemas"]["CountyNeed"][];
            foodTypes: {
                [key: string]: components["schemas"]["FoodStore"];
            };
            futures?: components["schemas"]["Futures"];
            months: components["schemas"]["SupplyMonth"][];
            parameters: components["schemas"]["OutlookWeights"];
        };
        OutlookReport: {
            byFoodType: {
                [key: string]: components["schemas"]["FoodMonth"][];
            };
            counties: components["schemas"]["CountyPath"][];
            followsThePlans: boolean;
            forecasts: components["schemas"]["SupplyForecast"][];
            id: components["schemas"]["UUID"];
            months: components["schemas"]["FoodMonth"][];
            notes: string[];
            sentences: string[];
            whatIf: string | null;
        };
        OutlookRequest: {
            changes?: components["schemas"]["SupplyChange"][];
        };
        OutlookRun: {
            attempts: number;
            basedOn?: components["schemas"]["UUID"];
            createdAt: components["schemas"]["Instant"];
            createdBy: string;
            finishedAt?: components["schemas"]["Instant"];
            firstMonth: components["schemas"]["YearMonth"];
            id: components["schemas"]["UUID"];
            reason?: string;
            startedAt?: components["schemas"]["Instant"];
            state: components["schemas"]["RunState"];
            whatIf?: string;
        };
        OutlookSettings: {
            catchUp?: number;
            expectedSupply?: components["schemas"]["ExpectedSupply"][];
            keeps?: {
                [key: string]: number;
            };
            steersTheMonth?: boolean;
            storage?: {
                [key: string]: number;
            };
            typeWeight?: number;
        };
        OutlookStatus: {
            approvedApart: components["schemas"]["Period"][];
            latestId: components["schemas"]["UUID"] | null;
            pendingId: components["schemas"]["UUID"] | null;
            problems: components["schemas"]["Problem"][];
            stale: boolean;
            steersTheMonth: boolean;
        };
        OutlookWeights: {
            catchUp: number;
            typeWeight: number;
        };
        OutlookWorkings: {
            forecasts: components["schemas"]["SupplyForecast"][];
            notes: string[];
        };
        OutsideAgency: {
            county: string;
            countyName: string;
            id: string;
            name: string;
        };
        Outsider: {
            id: string;
            name: string;
            pounds: number;
        };
        /** @enum {string} */
        OverrideKind: "floor" | "fixed" | "restart" | "commitment";
        OverrideRecord: {
            agency: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            foodType?: components["schemas"]["FoodType"];
            id?: string;
            kind: components["schemas"]["OverrideKind"];
            month?: components["schemas"]["YearMonth"];
            pounds?: number;
            program?: string;
            reason?: string;
            version?: number;
        };
        OverrideRecordPage: {
            items: components["schemas"]["OverrideRecord"][];
            page: number;
            size: number;
            total: number;
        };
        PairwiseInequity: {
            least: number;
            lowerQuartile: number;
            median: number;
            most: number;
            pairs: number;
            upperQuartile: number;
        };
        Parameters: {
            collectAll?: boolean;
            equityCap?: number;
            exemptFullCounties?: boolean;
            fleet?: components["schemas"]["TruckType"][];
            hub?: string;
            shippingCostPerMile?: number;
            transportBudget?: number;
            truckCapacity?: number;
            wasteCostPerPound?: number;
        };
        PastForecast: {
            forecast: number;
            month: components["schemas"]["YearMonth"];
            received: number;
        };
        PastMonth: {
            actual: {
                [key: string]: {
                    [key: string]: number;
                };
            };
            known: components["schemas"]["OutlookProblem"];
            outlasted: number;
        };
        PerfectEquity: {
            breakEvenShippingCost: number | null;
            costCase: components["schemas"]["CostCase"];
            highestFill: number;
        };
        Performance: {
            deliveredPounds: number;
            furthestCounty: string;
            largestDeviation: number;
            leanestMonth: components["schemas"]["YearMonth"];
            leanestMonthFill: number;
            leastServedCounty: string;
            leastServedFill: number;
            monthFills: number[];
            stockPounds: number;
            wastedPounds: number;
        };
        Period: {
            foodType: components["schemas"]["FoodType"];
            month: components["schemas"]["YearMonth"];
        };
        /** @enum {string} */
        PlaceKind: "COUNTY" | "BRANCH" | "SOURCE";
        Plan: {
            cost: components["schemas"]["Cost"];
            deliveredPounds: number;
            evenTransport?: number;
            gap: number;
            leastBudget?: number;
            lowerBound: number;
            openBranches: string[];
            poundsOver?: number;
            reason?: string;
            shipments: components["schemas"]["Shipment"][];
            solveSeconds: number;
            status: components["schemas"]["PlanStatus"];
            wastedPounds: number;
        };
        PlanChanges: {
            cost: components["schemas"]["Cost"];
            counties: components["schemas"]["CountyChange"][];
            deliveredPounds: number;
            lanes: components["schemas"]["LaneChange"][];
            wastedPounds: number;
        };
        /** @enum {string} */
        PlanStatus: "OPTIMAL" | "FEASIBLE" | "INFEASIBLE";
        PlanUsed: {
            approved: boolean;
            foodType: components["schemas"]["FoodType"];
            runId: components["schemas"]["UUID"];
        };
        Point: {
            collectAll: boolean;
            deliveredPounds: number | null;
            draw: components["schemas"]["Draw"] | null;
            equityCap: number;
            gap: number | null;
            highestFill: number | null;
            hub: string | null;
            lowestFill: number | null;
            reason: string | null;
            reused: boolean;
            runId: components["schemas"]["UUID"];
            shippingCostPerMile: number;
            state: components["schemas"]["PointState"];
            total: number | null;
            totalWithOperating: number | null;
            transport: number | null;
            transportBudget: number | null;
            truckCapacity: number;
            waste: number | null;
            wastedPounds: number | null;
        };
        /** @enum {string} */
        PointState: "PENDING" | "SOLVED" | "INFEASIBLE" | "FAILED" | "CANCELLED";
        Position: {
            alreadyDelivered: {
                [key: string]: components["schemas"]["Figure"];
            };
            openingStock: {
                [key: string]: components["schemas"]["Figure"];
            };
            supplyLeft: {
                [key: string]: components["schemas"]["Figure"];
            };
            takenIn: {
                [key: string]: components["schemas"]["Figure"];
            };
        };
        PoundsRange: {
            high: number;
            low: number;
        };
        Problem: {
            field?: string;
            fix?: string;
            message?: string;
            value?: string;
        };
        ProblemDocument: {
            code: string;
            detail: string;
            errors: components["schemas"]["Problem"][];
            status: number;
            title: string;
        };
        ProgramCounty: {
            due: number;
            id: string;
            name: string;
            sent: number;
            sentByMonth: number[];
            share: number;
        };
        /** @enum {string} */
        ProgramKind: "shared" | "restricted" | "committed" | "direct" | "excluded";
        ProgramMonth: {
            adjusted: number;
            month: components["schemas"]["YearMonth"];
            onHand: number;
            received: number;
            sent: number;
        };
        ProgramPounds: {
            direct?: {
                [key: string]: number;
            };
            planned?: {
                [key: string]: number;
            };
        };
        ProgramRecord: {
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            counts?: boolean;
            countyShares?: {
                [key: string]: number;
            };
            readonly doubts?: components["schemas"]["Problem"][];
            id?: string;
            kind: components["schemas"]["ProgramKind"];
            name?: string;
            version?: number;
        };
        ProgramRecordPage: {
            items: components["schemas"]["ProgramRecord"][];
            page: number;
            size: number;
            total: number;
        };
        ProgramReport: {
            counties: components["schemas"]["ProgramCounty"][];
            id: string;
            kind: components["schemas"]["ProgramKind"];
            months: components["schemas"]["ProgramMonth"][];
            name: string;
            notes: string[];
            outsiders: components["schemas"]["Outsider"][];
            sharesAreStated: boolean;
        };
        ProgramTotal: {
            heldPounds: number;
            id: string;
            kind: components["schemas"]["ProgramKind"];
            name: string;
            pounds: number;
            shortPounds: number;
        };
        Progress: {
            bestTotal: number;
            gap: number;
            lowerBound: number;
        };
        Quarter: {
            from: components["schemas"]["YearMonth"];
            mealsPerPerson: number | null;
            monthsWithData: number;
            pounds: number;
            to: components["schemas"]["YearMonth"];
        };
        Rebuild: {
            foodBanksLeft: number;
        };
        /** @enum {string} */
        Receives: "delivery" | "pickup";
        Replay: {
            gap: number;
            monthByMonth: components["schemas"]["OutlookMonth"][];
            outlook: components["schemas"]["OutlookMonth"][];
            solveSeconds: number;
        };
        ReplayProblem: {
            months: components["schemas"]["PastMonth"][];
        };
        ReplayReport: {
            actual: components["schemas"]["Performance"];
            better: string[];
            id: components["schemas"]["UUID"];
            monthByMonth: components["schemas"]["Performance"];
            months: string[];
            notes: string[];
            outlook: components["schemas"]["Performance"];
            worse: string[];
        };
        Review: {
            counties: components["schemas"]["CountyReview"][];
            proposed: components["schemas"]["MonthAllocation"];
            sentences: string[];
            toLookAt: components["schemas"]["ToLookAt"][];
            totals: components["schemas"]["ReviewTotal"][];
        };
        ReviewTotal: {
            foodType: components["schemas"]["FoodType"] | null;
            proposed: number;
            usual: number | null;
        };
        RoadDistances: {
            added: number;
            offTheMap: string[];
        };
        RoadLine: {
            from: string;
            points: number[][];
            to: string;
        };
        RoadMapStatus: {
            state: components["schemas"]["RoadState"];
        };
        /** @enum {string} */
        RoadState: "NONE" | "PREPARING" | "READY" | "FAILED";
        /** @enum {string} */
        Role: "viewer" | "planner" | "admin" | "operator";
        RollingDeviation: {
            counties: components["schemas"]["CountyDeviations"][];
            foodType: components["schemas"]["FoodType"] | null;
            months: components["schemas"]["Window"][];
            note: string | null;
        };
        Route: {
            back: number;
            cost: number;
            day?: components["schemas"]["LocalDate"];
            depart: number;
            miles: number;
            truck: string;
            visits: components["schemas"]["Visit"][];
        };
        RouteFigures: {
            back: number;
            branch: string;
            day: components["schemas"]["LocalDate"];
            depart: number;
            effort: components["schemas"]["Effort"];
            outAndBack: components["schemas"]["Effort"];
            stops: number;
            trips: number;
            truck: string;
        };
        Routes: {
            cost: number;
            miles: number;
            routes: components["schemas"]["Route"][];
            solveSeconds: number;
            unserved: components["schemas"]["Unserved"][];
        };
        RowChange: {
            action: components["schemas"]["Action"];
            after?: string;
            before?: string;
            column?: string;
            id: string;
            name?: string;
            row?: number;
        };
        RowProblem: {
            column?: string;
            fix: string;
            message: string;
            row?: number;
            sheet?: string;
            value?: string;
        };
        Run: {
            approvedAt?: components["schemas"]["Instant"];
            approvedBy?: string;
            attempts: number;
            changes?: string;
            createdAt: components["schemas"]["Instant"];
            createdBy: string;
            finishedAt?: components["schemas"]["Instant"];
            foodType?: components["schemas"]["FoodType"];
            gap: number;
            id: components["schemas"]["UUID"];
            month?: components["schemas"]["YearMonth"];
            planStatus?: components["schemas"]["PlanStatus"];
            progress?: components["schemas"]["Progress"];
            reason?: string;
            replaced: boolean;
            solver?: string;
            startedAt?: components["schemas"]["Instant"];
            state: components["schemas"]["RunState"];
            studyId?: components["schemas"]["UUID"];
            timeLimitSeconds: number;
            whatIf: boolean;
        };
        RunPage: {
            items: components["schemas"]["Run"][];
            page: number;
            size: number;
            total: number;
        };
        RunRequest: {
            foodType?: components["schemas"]["FoodType"];
            gap?: number;
            month?: string;
            parameters?: components["schemas"]["Parameters"];
            scenario?: components["schemas"]["Scenario"];
            suppose?: components["schemas"]["WhatIfPlaces"];
            timeLimitSeconds?: number;
            whatIf?: boolean;
            wholeMonth?: boolean;
        };
        /** @enum {string} */
        RunState: "QUEUED" | "RUNNING" | "SUCCEEDED" | "FAILED" | "CANCELLED";
        Scenario: {
            allotment?: components["schemas"]["Allotment"];
            branches?: components["schemas"]["Branch"][];
            capacitiesFromHistory?: string[];
            counties?: components["schemas"]["County"][];
            distances?: components["schemas"]["Distance"][];
            ledgerThrough?: components["schemas"]["LocalDate"];
            name?: string;
            nationalSources?: components["schemas"]["NationalSource"][];
            notes?: components["schemas"]["Note"][];
            outlook?: components["schemas"]["Steering"];
            parameters?: components["schemas"]["Parameters"];
            programs?: components["schemas"]["ProgramPounds"];
        };
        Schedule: {
            alternative?: components["schemas"]["Alternative"];
            approvedAt?: components["schemas"]["Instant"];
            approvedBy?: string;
            attempts: number;
            basedOn?: components["schemas"]["UUID"];
            bestCost?: number;
            createdAt: components["schemas"]["Instant"];
            createdBy: string;
            description?: string;
            finishedAt?: components["schemas"]["Instant"];
            id: components["schemas"]["UUID"];
            month: components["schemas"]["YearMonth"];
            reason?: string;
            solver?: string;
            stale?: boolean;
            startedAt?: components["schemas"]["Instant"];
            state: components["schemas"]["RunState"];
            timeLimitSeconds: number;
        };
        SchedulePage: {
            items: components["schemas"]["Schedule"][];
            page: number;
            size: number;
            total: number;
        };
        ScheduleReport: {
            approved: boolean;
            loading: components["schemas"]["BranchLoad"][];
            milesSaved: number | null;
            month: components["schemas"]["YearMonth"];
            routes: components["schemas"]["RouteFigures"][];
            schedule: components["schemas"]["UUID"];
            totals: components["schemas"]["CalendarTotals"];
            travel: string;
            unserved: components["schemas"]["LeftOut"][];
            visits: components["schemas"]["Handover"][];
        };
        ScheduleRequest: {
            basedOn?: components["schemas"]["UUID"];
            fresh?: boolean;
            from?: components["schemas"]["LocalDate"];
            keepTheRest?: boolean;
            missed?: components["schemas"]["MissedRoute"][];
            month?: string;
            moves?: components["schemas"]["StopMove"][];
            pins?: string[];
            timeLimitSeconds?: number;
        };
        Scorecard: {
            counties: components["schemas"]["CountyScore"][];
            from: components["schemas"]["YearMonth"];
            goal: number;
            goesByAnOutlook: boolean;
            mealsPerPerson: number | null;
            monthsWithData: number;
            needMeasure: components["schemas"]["NeedMeasure"];
            notes: string[];
            places: components["schemas"]["MapPlace"][];
            programs: components["schemas"]["ScoredProgram"][];
            sentences: string[];
            target: number | null;
            to: components["schemas"]["YearMonth"];
            trend: components["schemas"]["Quarter"][];
        };
        ScoredProgram: {
            id: string;
            name: string;
        };
        SettingsRecord: {
            agencyTypes?: components["schemas"]["AgencyType"][];
            capacityHeadroom?: number;
            carryOver?: {
                [key: string]: number;
            };
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            deliveries?: components["schemas"]["DeliverySettings"];
            distributionsNote?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            estimateSupply?: boolean;
            id?: string;
            impliedTimeZone?: string;
            mealCost?: number;
            mealsTarget?: number;
            monthsInNeed?: number;
            needMeasure?: components["schemas"]["NeedMeasure"];
            outlook?: components["schemas"]["OutlookSettings"];
            parameters?: components["schemas"]["Parameters"];
            plannedFoodTypes?: {
                [key: string]: boolean;
            };
            planningDay?: number;
            poundsPerMeal?: number;
            roadFactor?: number;
            shares?: {
                [key: string]: number;
            };
            step?: number | null;
            timeZone?: string;
            version?: number;
            weeklyShortfall?: number;
        };
        Shipment: {
            cost: number;
            from: string;
            leg: components["schemas"]["Leg"];
            miles: number;
            pounds: number;
            to: string;
            trucks: number;
            trucksByType?: {
                [key: string]: number;
            };
        };
        ShippingList: {
            leftBehind: components["schemas"]["LeftBehind"][];
            lines: components["schemas"]["Line"][];
            runId: components["schemas"]["UUID"];
        };
        Side: {
            meals: number;
            name: string;
            outcome: components["schemas"]["Outcome"];
            runId: components["schemas"]["UUID"];
        };
        SourceFigures: {
            id: string;
            latitude?: number;
            longitude?: number;
            name: string;
            supply: components["schemas"]["Figure"];
        };
        SourceRecord: {
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            readonly doubts?: components["schemas"]["Problem"][];
            id?: string;
            latitude?: number;
            longitude?: number;
            name?: string;
            version?: number;
        };
        SourceRecordPage: {
            items: components["schemas"]["SourceRecord"][];
            page: number;
            size: number;
            total: number;
        };
        Spending: {
            moneySpent: number;
            moneySpentOnAMeal: number | null;
            valueOfFoodLost: number;
        };
        Spread: {
            high: number;
            least: number;
            low: number;
            median: number;
            most: number;
        };
        StartedImport: {
            id: components["schemas"]["UUID"];
            kind: string;
            problem?: components["schemas"]["ProblemDocument"];
            report?: components["schemas"]["ImportReport"];
            startedAt: components["schemas"]["Instant"];
            state: components["schemas"]["RunState"];
        };
        State: {
            code: string;
            name: string;
        };
        Statement: {
            capacity: number;
            capacityFromHistory: boolean;
            deliveredPounds: number;
            deliveries: components["schemas"]["Movement"][];
            id: string;
            intake: components["schemas"]["Movement"][];
            leftPounds: number;
            name: string;
            open: boolean;
            openingStockPounds: number;
            takenInPounds: number;
            transfers: components["schemas"]["Movement"][];
            trucksIn: number;
            trucksOut: number;
            used: number;
        };
        Steering: {
            keeps?: number;
            reserve?: number;
            storage?: number;
            uncollected?: number;
            uncollectedAt?: {
                [key: string]: number;
            };
        };
        Step: {
            additions: components["schemas"]["Addition"][];
            extraPounds: number;
            gainedDollars: number | null;
            gainedMeals: number | null;
            gainedPounds: number | null;
            runId: components["schemas"]["UUID"];
            wastedPounds: number | null;
        };
        /** @enum {string} */
        StepAction: "CHOOSE_FOOD_TYPES" | "SUPPLY_RECORDS" | "PLAN" | "WAIT" | "APPROVE" | "APPROVE_NEWER" | "BRING_AGENCIES" | "ADD_TRUCKS" | "MAKE_CALENDAR" | "APPROVE_CALENDAR" | "RENEW_CALENDAR" | "PLACE_UNSERVED" | "PRINT_SHEETS" | "BRING_LEDGER" | "REPORT_TO_BOARD";
        StockChangeRecord: {
            branch?: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            date: components["schemas"]["LocalDate"];
            readonly doubts?: components["schemas"]["Problem"][];
            entryNo?: string;
            foodType: components["schemas"]["FoodType"];
            id?: string;
            pounds: number;
            program?: string;
            version?: number;
        };
        StockChangeRecordPage: {
            items: components["schemas"]["StockChangeRecord"][];
            page: number;
            size: number;
            total: number;
        };
        StockRecord: {
            branch: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            correction?: boolean;
            date: components["schemas"]["LocalDate"];
            readonly doubts?: components["schemas"]["Problem"][];
            entryNo?: string;
            foodType: components["schemas"]["FoodType"];
            id?: string;
            pounds: number;
            program?: string;
            version?: number;
        };
        StockRecordPage: {
            items: components["schemas"]["StockRecord"][];
            page: number;
            size: number;
            total: number;
        };
        StopMove: {
            day: components["schemas"]["LocalDate"];
            stop: string;
            truck: string;
        };
        StreamingOutput: Record<string, never>;
        Study: {
            createdAt: components["schemas"]["Instant"];
            createdBy: string;
            foodType?: components["schemas"]["FoodType"];
            id: components["schemas"]["UUID"];
            kind: components["schemas"]["StudyKind"];
            month?: components["schemas"]["YearMonth"];
            progress: components["schemas"]["StudyProgress"];
            state: components["schemas"]["RunState"];
        };
        /** @enum {string} */
        StudyKind: "frontier" | "sensitivity" | "hub" | "budget" | "investment" | "uncertainty";
        StudyPage: {
            items: components["schemas"]["Study"][];
            page: number;
            size: number;
            total: number;
        };
        StudyProgress: {
            cancelled: number;
            failed: number;
            points: number;
            reused: number;
            solved: number;
        };
        StudyReport: {
            complete: boolean;
            exemptFullCounties: boolean;
            hauling: components["schemas"]["HaulingSaving"] | null;
            investment: components["schemas"]["Investment"] | null;
            kind: components["schemas"]["StudyKind"];
            knee: number | null;
            leastWastedPounds: number | null;
            points: components["schemas"]["Point"][];
            savings: components["schemas"]["HubSaving"][];
            studyId: components["schemas"]["UUID"];
            uncertainty: components["schemas"]["Uncertainty"] | null;
        };
        StudyRequest: {
            budgets?: number[];
            draws?: number;
            equityCaps?: number[];
            extraPounds?: number;
            foodType?: components["schemas"]["FoodType"];
            gap?: number;
            hub?: string;
            kind: components["schemas"]["StudyKind"];
            month?: string;
            parameters?: components["schemas"]["Parameters"];
            scenario?: components["schemas"]["Scenario"];
            seed?: number;
            shippingCosts?: number[];
            spread?: number;
            suppose?: components["schemas"]["WhatIfPlaces"];
            timeLimitSeconds?: number;
            truckCapacities?: number[];
            wholeMonth?: boolean;
        };
        SupplyChange: {
            factor?: number;
            foodType?: components["schemas"]["FoodType"];
            from?: components["schemas"]["YearMonth"];
            months?: number;
            source?: string;
        };
        SupplyForecast: {
            errors: components["schemas"]["MethodError"][];
            foodType: string;
            method: components["schemas"]["ForecastMethod"];
            pastMonths: components["schemas"]["PastForecast"][];
            sentence: string;
            uncertainty: number;
        };
        SupplyMonth: {
            allotted?: {
                [key: string]: {
                    [key: string]: number;
                };
            };
            fromPrograms?: {
                [key: string]: number;
            };
            month: components["schemas"]["YearMonth"];
            promised?: {
                [key: string]: number;
            };
            supply: {
                [key: string]: number;
            };
            uncertainty?: {
                [key: string]: number;
            };
        };
        SurgeRecord: {
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            counties: string[];
            readonly doubts?: components["schemas"]["Problem"][];
            factor: number;
            from: components["schemas"]["LocalDate"];
            id?: string;
            name?: string;
            until: components["schemas"]["LocalDate"];
            version?: number;
        };
        SurgeRecordPage: {
            items: components["schemas"]["SurgeRecord"][];
            page: number;
            size: number;
            total: number;
        };
        ToLookAt: {
            concern: components["schemas"]["Concern"];
            countyName: string;
            id: string;
            name: string;
            proposed: number;
            usual: number;
            why: string;
        };
        Trend: {
            foodType: components["schemas"]["FoodType"] | null;
            months: components["schemas"]["MonthTrend"][];
        };
        Trip: {
            back: number;
            depart: number;
            palletsAtStart: number;
            poundsAtStart: number;
            stops: components["schemas"]["TripStop"][];
        };
        TripStop: {
            consignment: components["schemas"]["Consignment"];
            end: number;
            pinned: boolean;
            poundsAboard: number;
            start: number;
        };
        TruckDay: {
            back: number;
            branch: string;
            brokenRules: string[];
            day: components["schemas"]["LocalDate"];
            depart: number;
            effort: components["schemas"]["Effort"];
            outAndBack: components["schemas"]["Effort"];
            past: boolean;
            trips: components["schemas"]["Trip"][];
            truck: string;
        };
        TruckRecord: {
            active?: boolean;
            branch?: string;
            readonly changedAt?: components["schemas"]["Instant"];
            readonly changedBy?: string;
            costPerDay?: number;
            costPerHour?: number;
            costPerMile?: number;
            readonly doubts?: components["schemas"]["Problem"][];
            hours?: string;
            id?: string;
            maxHours?: number;
            maxTrips?: number;
            outFrom?: components["schemas"]["LocalDate"];
            outUntil?: components["schemas"]["LocalDate"];
            pallets?: number;
            pounds: number;
            refrigerated?: boolean;
            version?: number;
        };
        TruckRecordPage: {
            items: components["schemas"]["TruckRecord"][];
            page: number;
            size: number;
            total: number;
        };
        TruckType: {
            capacity?: number;
            costPerMile?: number;
            id?: string;
        };
        Uncertainty: {
            caps: components["schemas"]["AtCap"][];
            chanceOfNotFitting: number;
            months: number;
            monthsThatDoNotFit: number;
            supply: components["schemas"]["Spread"];
        };
        Unknown: {
            name?: string;
            rows: number;
            text: string;
        };
        Unserved: {
            id: string;
            reason: string;
        };
        UnservedLoad: {
            consignment: components["schemas"]["Consignment"];
            reason: string;
        };
        UUID: string;
        Venue: {
            address?: string | null;
            approximate: boolean;
            confidential: boolean;
            contact?: string | null;
            hours?: string | null;
            hoursToConfirm?: string | null;
            id: string;
            kind: components["schemas"]["VenueKind"];
            latitude?: number | null;
            longitude?: number | null;
            name: string;
            notes?: string | null;
        };
        /** @enum {string} */
        VenueKind: "agency" | "donor" | "branch";
        Visit: {
            id: string;
            start: number;
        };
        WasteCauses: {
            branchCapacity: number;
            countyCapacity: number;
            equityCap: number;
            shippingCost: number;
        };
        /** @enum {string} */
        WeightBasis: "PEOPLE_SERVED" | "HISTORY" | "MEDIAN";
        WhatIfPlaces: {
            branches?: components["schemas"]["Branch"][];
            capacities?: {
                [key: string]: number;
            };
            distances?: components["schemas"]["Distance"][];
        };
        WhyReport: {
            exemption: components["schemas"]["Exemption"] | null;
            fullBranches: string[];
            knee: number;
            limit: components["schemas"]["Limit"];
            limitingCounties: string[];
            perfectEquity: components["schemas"]["PerfectEquity"] | null;
            runId: components["schemas"]["UUID"];
            sentences: string[];
            wastedPounds: components["schemas"]["WasteCauses"] | null;
        };
        Window: {
            month: components["schemas"]["YearMonth"];
            monthsWithData: number;
        };
        Workings: {
            branches: components["schemas"]["BranchFigures"][];
            counties: components["schemas"]["CountyFigures"][];
            position: components["schemas"]["Position"];
            sources: components["schemas"]["SourceFigures"][];
        };
        YearMonth: string;
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
