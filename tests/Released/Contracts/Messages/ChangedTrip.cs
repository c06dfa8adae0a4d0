namespace Vcvrp.Contracts;

/// <summary>A trip that takes over most of an earlier one. It has a new id, since an id never comes to mean another trip.</summary>
public sealed record ChangedTrip(string TripId, string Replaces);
