using Vcvrp.Contracts;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Explaining;

/// <summary>
/// Says why units stay behind in a plan with duties. If some vehicle could carry them were it idle, the plan has used up the visits or
/// the vehicles. If none could, the reason is that of the line at its depot, or failing that, where the trucks are and when.
/// </summary>
/// <param name="problem">What was planned.</param>
/// <param name="solution">The plan.</param>
/// <param name="left">The lines that it leaves units of.</param>
/// <param name="isUnproven">A search ended with no proof that it delivers all it can.</param>
internal sealed class DutyExplainer(Problem problem, Solution solution, IEnumerable<Line> left, bool isUnproven)
{
    private const int MostNamed = 3;

    private readonly ILookup<int, Line> linesAt = left.Where(IsKnown).ToLookup(line => DepotView.DepotOf(problem, line));
    private readonly ILookup<int, int> visits = solution.Tours.SelectMany(tour => tour.Stops).ToLookup(stop => stop);
    private readonly Dictionary<int, (UnassignedExplainer Explainer, Dictionary<Line, Line> Lines)> views = [];
    private readonly Dictionary<int, Explanation?> known = [];
    private readonly UnassignedExplainer ofNames = new(problem, solution, isUnproven);
    private readonly FleetObstacles fleet = new(problem, solution);
    private readonly LoneTrips trips = new(problem, solution);

    // Keeps thousands of hopeless lines and hundreds of trucks from costing seconds. Past it, only a few vehicles are tried.
    private int trialsLeft = 50_000;

    private HeldUnits Held => field ??= new(problem, solution, new DutySendingCosts(problem, solution).Cheapest);

    public Explanation Explain(Line line)
    {
        if (!IsKnown(line))
        {
            return ofNames.Explain(line);
        }

        if (line.Demand == Line.None)
        {
            return AtItsDepot(line);
        }

        if (line.Source.HoldCost is not null && Held.Explain(line.Demand) is { } choice)
        {
            return choice;
        }

        var explanation = known.GetValueOrDefault(line.Demand) ?? (known[line.Demand] = WhyNot(line)).Value;
        return isUnproven && line.Source.HoldCost is null ? explanation.Unproven() : explanation;
    }

    private static bool IsKnown(Line line) => line.Place != Line.None && line.Item != Line.None;

    private Explanation WhyNot(Line line)
    {
        var (demand, place) = (problem.Demands[line.Demand], problem.Places[line.Place]);
        var depots = trips.DepotsFor(demand);
        var vehicles = problem.Fleet.Hired.Where(hired => depots.Contains(hired.Start)).Concat(problem.Fleet.Trucks)
            .Where(vehicle => demand.Allows(vehicle.Type));
        var able = vehicles.TakeWhile((_, tried) => trialsLeft-- > 0 || tried < 4 * MostNamed)
            .Where(vehicle => trips.Try(line.Demand, vehicle, afterItsTrips: false).IsFeasible)
            .DistinctBy(vehicle => (vehicle.Type, vehicle.Truck?.Id)).Take(MostNamed + 1).ToList();
        if (able.Count == 0)
        {
            return AtItsDepot(line) is { Reason: not (UnassignedReason.FleetExhausted or UnassignedReason.Held) } ruledOut ? ruledOut
                : OutOfReach(line, [.. vehicles.Where(vehicle => vehicle.Truck is not null).Take(MostNamed + 1)]);
        }

        var isVisitedOut = visits[line.Place].Count() >= place.MaxVisits;
        if (demand.HoldCost is not null)
        {
            var shortage = isVisitedOut ? $"'{place.Id}' has had all the visits that its maxVisits allows" : "no vehicle is left for it";
            return Held.ExplainNoWay(line.Demand, shortage);
        }

        return isVisitedOut ? UnassignedExplainer.VisitLimit(place, anyFree: true) : new Explanation(
            UnassignedReason.FleetExhausted,
            $"No vehicle is left that can take {What(line)}: {Each(able, vehicle => Shortage(line, vehicle))}. "
                + "Add a truck or a hired vehicle, raise the line's priority, or use a later wave.");
    }

    private string Shortage(Line line, Vehicle vehicle) => vehicle.Truck is null
        ? fleet.Obstacle(vehicle.Type) ?? $"a '{vehicle.Type.Source.Id}' is free, but planning ended before it was used"
        : trips.Try(line.Demand, vehicle, afterItsTrips: true) is var duty && duty.IsFeasible && fleet.Obstacle(vehicle.Type) is { } ratio
            ? ratio
            : trips.Obstacle(duty);

    private Explanation OutOfReach(Line line, List<Vehicle> trucks)
    {
        var duties = trucks.ConvertAll(truck => trips.Try(line.Demand, truck, afterItsTrips: false));
        var reason = duties.Exists(duty => duty.Fault == DutyFault.Time) ? UnassignedReason.TooLate
            : duties.Exists(duty => duty.Fault is DutyFault.MissingLeg or DutyFault.Range) ? UnassignedReason.Unreachable
            : UnassignedReason.FleetExhausted;
        var why = duties.Count > 0 ? Each(duties, trips.Obstacle) : "it takes a trip that also unloads elsewhere";
        return new Explanation(
            reason, $"No vehicle can take {What(line)}, even with no other trip: {why}. Change that, or add a vehicle that can be hired.");
    }

    private static string Each<T>(List<T> some, Func<T, string> clause) =>
        string.Join("; ", some.Take(MostNamed).Select(clause).Distinct()) + (some.Count > MostNamed ? "; and so on" : "");

    private string What(Line line) => $"'{line.Source.ItemType}' "
        + (line.Origin == Line.None ? "" : $"from '{problem.Places[line.Origin].Id}' ") + $"to '{line.Source.Destination}'";

    private Explanation AtItsDepot(Line line)
    {
        var depot = DepotView.DepotOf(problem, line);
        if (!views.TryGetValue(depot, out var view))
        {
            var alone = new DepotView(problem, depot, [.. linesAt[depot]], Deadline.None).Problem;
            var explainer = new UnassignedExplainer(alone, new Solution(alone, []), isUnproven: false);
            views[depot] = view = (explainer, linesAt[depot].Zip(alone.Orders.Lines).ToDictionary());
        }

        return view.Explainer.Explain(view.Lines[line]);
    }
}
