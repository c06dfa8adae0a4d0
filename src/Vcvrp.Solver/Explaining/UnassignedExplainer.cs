using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Explaining;

/// <summary>
/// Says why units stay behind in a finished plan. The vehicle types are narrowed down by access, fit, route and time, and the
/// rule that leaves none is the reason. If some remain, the plan has used up the visits or the vehicles.
/// </summary>
/// <param name="problem">What was planned.</param>
/// <param name="solution">The plan.</param>
/// <param name="isUnproven">A search ended with no proof that it delivers all it can.</param>
internal sealed class UnassignedExplainer(Problem problem, Solution solution, bool isUnproven)
{
    private readonly Dictionary<SmallestLoad, (Explanation Explanation, string? Shortage)> known = [];
    private readonly UnknownNames unknown = new(problem.Site);
    private readonly LoadTrials loads = new(problem);
    private readonly RouteTrials trials = new(problem, solution);
    private readonly RouteObstacles route = new(problem);
    private readonly FleetObstacles fleet = new(problem, solution);

    private FitObstacles Fit => field ??= new(problem.Site, loads);

    private ScheduleObstacles Schedules => field ??= new(problem);

    private Counterweights Counterweights => field ??= new(problem, loads, fleet);

    private FreePositions FreePositions => field ??= new(problem, solution, loads);

    private HeldUnits Held => field ??= new(problem, solution, new SendingCosts(problem, solution).Cheapest);

    public Explanation Explain(Line line)
    {
        var mayBeHeld = line.Demand != Line.None && line.Source.HoldCost is not null;
        if (mayBeHeld && Held.Explain(line.Demand) is { } choice)
        {
            return choice;
        }

        if (line.Place == Line.None)
        {
            return unknown.Destination(line.Source.Destination);
        }

        if (line.Item == Line.None)
        {
            return unknown.ItemType(line.Source.ItemType);
        }

        var times = line.Times(problem.Request);
        var load = new SmallestLoad(line.Place, problem.Items[line.Item], line.Source.Splittable == false ? line.Quantity : 1, times);
        if (!known.TryGetValue(load, out var found))
        {
            known[load] = found = (Explain(load, out var lack), lack);
        }

        var (explanation, shortage) = found;
        if (mayBeHeld && shortage is not null)
        {
            return Held.ExplainNoWay(line.Demand, shortage);
        }

        // A line with no demand is ruled out whatever the search does.
        return isUnproven && line.Demand != Line.None ? explanation.Unproven() : explanation;
    }

    /// <param name="load">What stays behind.</param>
    /// <param name="shortage">If another plan could carry it, a clause on what this one lacks.</param>
    private Explanation Explain(SmallestLoad load, out string? shortage)
    {
        shortage = null;
        var place = problem.Places[load.Place];
        if (problem.Reach.ShortestTrip(load.Place, returns: false) is null)
        {
            return route.NoWayThere(place);
        }

        var admitted = Array.FindAll(problem.VehicleTypes, type => (place.AllowedTypes & type.Bit) != 0);
        var fitting = Array.FindAll(admitted, type => loads.MayFitAlone(type, load.Item, load.Units));
        var balancing = admitted.Except(fitting).Where(type => Counterweights.MayHelp(type, load)).ToArray();
        if (fitting.Length == 0)
        {
            return balancing.Length > 0
                ? Counterweights.Explain(load, balancing)
                : Fit.Explain(load, place, admitted, problem.VehicleTypes.Except(admitted));
        }

        var direct = trials.Direct(load, fitting);
        var best = direct.OnTime.Length > 0 ? direct : trials.WithOtherStops(load, fitting, direct);
        if (best.OnTime.Length == 0)
        {
            return best switch
            {
                { Unlawful: [_, ..] types } => Schedules.Explain(load, types),
                { UnlawfulDetour: var (type, stops, other) } =>
                    route.ExplainDetour(load, fitting, direct.Arrival, problem.Places[other], Schedules.RuleAgainst(load, type, stops)),
                _ => route.Explain(load, fitting, best.Arrival),
            };
        }

        var anyFree = best.OnTime.Any(fleet.IsFree);
        if (trials.Visits(load.Place) >= place.MaxVisits)
        {
            shortage = $"'{place.Id}' has had all the visits that its maxVisits allows";
            return VisitLimit(place, anyFree);
        }

        shortage = anyFree ? "no free vehicle can take it alone" : "no vehicle is left for it";

        // A free vehicle is no use where the trip needs another stop, and nothing is left to unload there.
        if (anyFree && best.Companion is { } companion)
        {
            return direct.Unlawful.Length > 0
                ? Schedules.Explain(load, direct.Unlawful, problem.Places[companion])
                : route.ExplainDependence(load, fitting, direct.Arrival, problem.Places[companion]);
        }

        var notes = anyFree ? "" : FreePositions.Note(load, best.OnTime) + Counterweights.Note(load, balancing)
            + Schedules.Note(load, [.. best.Unlawful.Except(best.OnTime)], fleet.IsFree);
        return fleet.Explain(load, best.OnTime, notes);
    }

    public static Explanation VisitLimit(Place place, bool anyFree)
    {
        var limit = place.Source?.MaxVisits ?? 0;
        var state = limit == 0
            ? "takes no visits: its maxVisits is 0" : $"has had the {Wording.Count(limit, "visit")} that its maxVisits allows";
        var remedy = anyFree ? "Raise maxVisits" : "No suitable vehicle is free either. Raise maxVisits and add a vehicle";
        return Explanation.Of(UnassignedReason.VisitLimit, $"'{place.Id}' {state}. {remedy}, or send these units in a later wave.");
    }
}
