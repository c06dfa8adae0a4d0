// What the server sends, as far as the page reads it. The C# records of the same names are the source.

type Child = Node | string | number | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>;

interface Units { orderId: string; destination: string; itemType: string; quantity: number; unitIds?: string[] }
interface LoadRow extends Units { deck?: string; lane?: number; offset?: number; position?: string; reloadedAt?: string[]; late?: boolean }
interface UnassignedLine extends Units { reason: string; detail?: string }
interface TripStop { location: string; via?: string[]; arrival?: string; reloads?: number }
type TripActivity = 'drive' | 'load' | 'unload' | 'wait' | 'break' | 'rest';
interface Period { from: string; to: string }
interface TimelineEntry extends Period { activity: TripActivity; location?: string }
/** The view gives every trip its depot, and a hired vehicle that returns its end. */
interface Trip {
  tripId: string; vehicleType: string; distance: number; cost: number; utilization: number; dispatched: boolean;
  departAt?: string; stops: TripStop[]; load: LoadRow[]; timeline?: TimelineEntry[]; lateCost?: number;
  truck?: string; driver?: string; start?: string; depot: string; end?: string; emptyDistance?: number; pinned?: boolean;
}
interface Totals { vehicles: number; distance: number; cost: number; unassignedUnits: number }
interface PlanSummary extends Totals {
  vehiclesByType: Record<string, number>; units: number; utilization: number; lowerBound: number | null; gap: number | null;
  optimal: boolean; algorithm: string; stopReason: string; solveSeconds: number; baseline?: Totals; reloads?: number; reloadCost?: number;
  hoursCost?: number; lateUnits?: number; lateCost?: number; emptyDistance?: number; heldUnits?: number; holdCost?: number;
}
interface DispatchedUnit { unitId: string; waveId: string; tripId: string }
interface Plan {
  summary: PlanSummary; trips: Trip[]; unassigned: UnassignedLine[]; alreadyDispatched?: DispatchedUnit[]; warnings: string[];
}

interface ItemType { id: string; length?: number; height?: number; weight?: number }
interface Deck { id: string; length: number; lanes?: number; maxWeight?: number; access?: { over: string; clearLength?: number } }
/** The view gives every position a centre and an elevation. */
interface Position { id: string; covers?: string[]; centre: number; elevation: number; tilt?: number }
interface LoadLimit { id: string; measure: 'length' | 'height' | 'weight'; max: number; when?: string }
interface VehicleType {
  id: string; maxWeight?: number; maxItems?: number; reloadCost?: number; decks?: Deck[];
  positions?: Position[]; loadLimits?: LoadLimit[]; loadFactors?: { itemType: string; units: number }[];
}
interface LoadView { bays?: (string | null)[]; limits?: (number | null)[][] }
interface MapPlace {
  id: string; name?: string; address?: string; x: number; y: number; windows?: Period[];
  openingHours?: { days?: string[]; from: string; to: string }[]; closedOn?: string[];
}
interface MapCourse { from: string; to: string; trips: string[]; points: [number, number][] }
interface RouteMap {
  kind: 'geographic' | 'planar' | 'schematic'; places: MapPlace[]; roads: [string, string][]; land?: string; courses?: MapCourse[];
}
interface PlanComparison {
  version: number; summary: PlanSummary; trips: Trip[];
  changes: { added: string[]; changed: { tripId: string; replaces: string }[]; dropped: string[]; retimed?: string[] };
}
interface PlanView {
  waveId: string; version?: number; departAt?: string; timeZone?: string; depots: string[]; plan: Plan; map: RouteMap;
  itemTypes: ItemType[]; vehicleTypes: VehicleType[]; loads: Record<string, LoadView>; previous?: PlanComparison; isLoadOnly?: boolean;
  trucks?: string[]; holdCosts?: (number | null)[]; choices?: SiteChoices;
}

/** What the served page and the report each add to the views that they share. */
interface PlanHost {
  /** The address of a trip's loading sheet, or of the plan. */
  link(tripId?: string): string;
  tripAction?(trip: Trip): Child;
  /** For a row of a trip's load, or a line that stays behind. Set only where the plan can be amended. */
  unitAction?(units: Units, trip?: Trip): Child;
}
/** `step` is 0 on leaving the depot, 1 at the first stop, and so on. `sought` is a search, which fades the other units. */
interface DrawingOptions { step?: number; loadingOrder?: boolean; sought?: string }
interface TripFilter { text: string; only: string; place?: string; trip?: string; truck?: string; page: number }
/** `between` is a truck's pause between two trips, which is on neither's timeline. */
interface LegEntry extends Period { activity: TripActivity | 'between'; leg: number }
/** Instants, in milliseconds. */
interface Stretch { from: number; to: number }

interface RequestError { path: string; code: string; message: string }
interface Paged<T> { items: T[]; page: number; pageSize: number; total: number }
interface Acknowledgement {
  outcome: 'accepted' | 'repeated' | 'ignored'; detail: string; waveId: string; warnings: string[];
  leavesWave: { waveId: string; units: number } | null; effect?: AmendmentEffect | null;
}
interface PlanOverview { planId: string; version: number; createdAt: string; summary: PlanSummary }
interface Rejection { batchId: string; revision: number; rejectedAt: string; errors: RequestError[] }
interface SiteOverview { siteId: string; revision: number; updatedAt: string }
interface WaveOverview {
  waveId: string; state: 'rejected' | 'planning' | 'planned' | 'failed'; failure: string | null; siteId: string | null; updatedAt: string;
  dispatchedTrips: number; batches: { batchId: string; revision: number; cancelled: boolean; receivedAt: string }[];
  newestPlan: PlanOverview | null; rejections: Rejection[]; waitingFor: 'legs' | 'routing-server' | null;
  amendments?: WaveAmendments | null;
}
