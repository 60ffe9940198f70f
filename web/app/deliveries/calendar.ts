import type { Consignment, DeliveryCalendar, TripStop, TruckDay } from "../api/deliveries";
import { FOOD_TYPES } from "../api/records";
import { pounds } from "../ui/format";
import { today } from "../ui/clock";

/** They can be told apart with any color blindness, and each bears white text. */
const ROUTE_COLORS = ["#0072b2", "#b84f00", "#007a59", "#9c3f73", "#6b5b00", "#1c2733"];

export function colorOf(index: number): string {
  return ROUTE_COLORS[index % ROUTE_COLORS.length] ?? "black";
}

/** 545 minutes after midnight is "9:05 am". */
export function clock(minutes: number): string {
  const whole = Math.round(minutes);
  const hour = Math.floor(whole / 60) % 24;
  return `${hour % 12 || 12}:${String(whole % 60).padStart(2, "0")}\u00a0${hour < 12 ? "am" : "pm"}`;
}

export function dateOf(day: string): Date {
  return new Date(`${day}T12:00`);
}

export function dayName(day: string): string {
  return dateOf(day).toLocaleDateString("en-US", {
    weekday: "long",
    month: "long",
    day: "numeric",
  });
}

/** The day that was asked for; else the first from today on that is one of these; else the first. */
export function chooseDay(asked: string | null, days: string[]): string | undefined {
  return days.find((day) => day === asked) ?? days.find((day) => day >= today()) ?? days[0];
}

export function stopsOf(route: TruckDay): TripStop[] {
  return route.trips.flatMap((trip) => trip.stops);
}

export function nameOf(calendar: DeliveryCalendar, venue: string): string {
  return calendar.venues[venue]?.name ?? venue;
}

export function branchKey(id: string): string {
  return `branch/${id}`;
}

export function weightOf(consignment: Consignment): number {
  return FOOD_TYPES.reduce((sum, type) => sum + (consignment.pounds[type] ?? 0), 0);
}

/** As in "1,200 lb dry, 300 lb frozen". */
export function loadOf(consignment: Consignment): string {
  if (consignment.collect > 0) return `Collect about ${pounds(consignment.collect)}`;
  return FOOD_TYPES.flatMap((type) => {
    const weight = consignment.pounds[type];
    return weight ? [`${pounds(weight)} ${type}`] : [];
  }).join(", ");
}
