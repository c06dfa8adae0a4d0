namespace Vcvrp.Solver.Pinning;

/// <summary>Why a trip cannot be made.</summary>
/// <param name="Clause">With the rule and the figures, and no full stop. It calls the trip "it".</param>
/// <param name="Row">The units to blame, if some are.</param>
internal sealed record TripFault(string Clause, Contracts.LoadRow? Row = null);
