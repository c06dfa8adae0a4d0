namespace Vcvrp.Contracts;

/// <summary>The figures of the published method's plan, to show what the search saved.</summary>
public sealed record PlanBaseline(int Vehicles, double Distance, double Cost, int UnassignedUnits);
