namespace Vcvrp.Solver.Search.Recreate;

/// <summary>How a recreation sends one delivery that may be held at a loss, in the hope that others will join it and make it pay.</summary>
internal enum Venture : byte
{
    None,
    Anywhere,
    NewTrip,
}
