namespace Vcvrp.Contracts;

/// <summary>Trips not named here are as they were.</summary>
public sealed record TripChanges(IReadOnlyList<string> Added, IReadOnlyList<ChangedTrip> Changed, IReadOnlyList<string> Dropped);
