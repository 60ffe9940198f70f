import type { Api } from "./types";

export type Schedule = Api["Schedule"];
export type Venue = Api["Venue"];
export type Consignment = Api["Consignment"];
export type Effort = Api["Effort"];
export type TripStop = Api["TripStop"];
export type Trip = Api["Trip"];
export type TruckDay = Api["TruckDay"];
export type FleetTruck = Api["FleetTruck"];
export type CalendarTotals = Api["CalendarTotals"];
export type DeliveryCalendar = Api["DeliveryCalendar"];
export type Move = Api["StopMove"];
export type AlternativeOutcome = Api["AlternativeOutcome"];
export type RoadLine = Api["RoadLine"];
export type HoursReading = Api["HoursReading"];
export type EditableOpening = Api["EditableOpening"];
export type DonorPickup = Api["DonorPickup"];
