// Amending a wave, as far as the page does it. The C# records of the same names are the source.

interface UnitSelection { unitId?: string; orderId?: string; destination?: string; itemType?: string; quantity?: number }
interface UnitMove extends UnitSelection { toTrip: string; fromTrip?: string }
interface NewLocation extends NamedPlace { address?: string; x?: number; y?: number; lat?: number; lon?: number; serviceMinutes?: number }
/** What a WaveAmended asks for. */
interface Amendment {
  departAt?: string; siteId?: string; addLocations?: NewLocation[];
  addRoads?: { from: string; to: string; distance?: number; minutes?: number }[];
  correctDestinations?: { from: string; to: string }[]; available?: Record<string, number>; trucksOut?: string[]; trucksBack?: string[];
  cancelUnits?: UnitSelection[]; restoreUnits?: UnitSelection[]; pinTrips?: string[]; unpinTrips?: string[]; recallTrips?: string[];
  moveUnits?: UnitMove[]; carryOver?: { waveId: string; departAt?: string }; undo?: string;
}
interface WaveAmended extends Amendment { waveId: string; amendmentId: string; baseVersion?: number; afterAmendment?: string }
interface AmendmentEffect { changes: string[]; costChange?: number | null; replaced: { tripId: string; replaces: string }[] }
interface WaveAmendments {
  count: number; latestId: string; undoable: { amendmentId: string; changes: string[] } | null; departAt: string | null;
  available: Record<string, number>; trucksOut: string[]; cancelledUnits: UnitSelection[];
  carriedOver: { waveId: string; units: number }[];
}

interface WaveChange { kind: 'batch' | 'amendment' | 'dispatch' | 'replan'; subject: string; at: string; text: string; undone: boolean }
/** The changes that no plan reflects yet have no version and no figures. */
interface HistoryEntry {
  version: number | null; planId: string | null; createdAt: string | null; cost: number | null; costChange: number | null;
  vehicles: number | null; units: number | null; unassignedUnits: number | null; changes: WaveChange[];
}
interface TripSuccessor { tripId: string; planId: string; version: number; isCurrent: boolean }

interface HiredType { id: string; available?: number }
interface NamedPlace { id: string; name?: string }
interface SiteChoices { distances: 'matrix' | 'roads' | 'geographic' | 'planar'; hired: HiredType[]; places?: NamedPlace[] }

/** Units of one destination that a dispatcher has picked, and the trip that they are on. */
interface PickedUnits { lines: Units[]; trip?: Trip }
/** What a dry run says of a move. */
interface MoveVerdict { allowed: boolean; words: string }
