using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>The trips of one truck: those that have left, by time, and then the others, as listed.</summary>
internal sealed record Duty(Truck Truck, IReadOnlyList<Trip> Dispatched, IReadOnlyList<Trip> Planned);
