using Vcvrp.Contracts;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Replanning;
using Vcvrp.Solver.Search.Capacitated;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Search;

/// <summary>A problem in the flat tables that the search reads. All threads share it.</summary>
internal sealed class SearchSpace
{
    public SearchSpace(Problem problem, Stability? stability)
    {
        (Problem, Stability) = (problem, stability);
        var demands = problem.Demands;
        LoadMeasure = new LoadMeasure(problem);
        Units = Array.ConvertAll(demands, demand => problem.Items[demand.Item].Cargo);
        PlaceOf = Array.ConvertAll(demands, demand => demand.Place);
        HoldCosts = Array.ConvertAll(demands, demand => demand.HoldCost ?? double.PositiveInfinity);
        MayHold = Array.Exists(HoldCosts, double.IsFinite);
        DeliveryOf = new int[demands.Length];
        Deliveries = [.. GroupDeliveries(demands)];
        foreach (var (number, delivery) in Deliveries.Index())
        {
            DeliveryOf.AsSpan(delivery.First..delivery.End).Fill(number);
        }

        FirstDelivery = Array.ConvertAll(problem.FirstDemands(), first => first < demands.Length ? DeliveryOf[first] : Deliveries.Length);
        Splits = Deliveries.Any(delivery => !delivery.IsOnlyVisit);
        LimitsVisits = problem.Places.Any(place => place.MaxVisits < int.MaxValue);
        DependsOnOrder = problem.VehicleTypes.Any(type => type.Hold.DependsOnOrder);
        AllowsReloads = problem.VehicleTypes.Any(type => type.Hold.MaxReloads > 0);
        HasSeveralWindows = problem.Places.Any(place => place.Windows.Length > 1);
        var farthest = demands.Select(demand => problem.Reach.ShortestTrip(demand.Place, returns: false) ?? 0).DefaultIfEmpty().Max()
            + LongestRun(problem);
        TripCost = Math.Max(1e-6, problem.VehicleTypes.Max(type => CostEvaluator.TripCost(type, 2 * farthest, 1)));
        VehiclePenalty = problem.Objective == Objective.Vehicles
            ? problem.Parameters.VehiclePenalty * TripCost + MostHoldCostOfALoad()
            : 0;
        Capacitated = CapacitatedSpace.Of(this);
        Parameters = Capacitated is not null ? problem.Parameters.ForCapacitated()
            : Splits && !problem.HasLayouts ? problem.Parameters.WithoutRecombination()
            : problem.Parameters;
    }

    public Problem Problem { get; }

    public SolverParameters Parameters { get; }

    public Stability? Stability { get; }

    public LoadMeasure LoadMeasure { get; }

    /// <summary>One unit of each demand.</summary>
    public Cargo[] Units { get; }

    public int[] PlaceOf { get; }

    /// <summary>Of one unit of each demand; infinite if it must go where it can.</summary>
    public double[] HoldCosts { get; }

    /// <summary>Whether any unit may be held.</summary>
    public bool MayHold { get; }

    public int[] DeliveryOf { get; }

    public Delivery[] Deliveries { get; }

    /// <summary>A place's deliveries run from its entry to the next place's.</summary>
    public int[] FirstDelivery { get; }

    public bool LimitsVisits { get; }

    /// <summary>Whether a load may fit some vehicle type in one order of stops and not in another.</summary>
    public bool DependsOnOrder { get; }

    public bool AllowsReloads { get; }

    /// <inheritdoc cref="RouteEvaluator.Scheduler"/>
    public TripScheduler? Scheduler => Problem.Evaluator.Scheduler;

    public bool HasSeveralWindows { get; }

    /// <summary>Whether any place may be served by more than one route.</summary>
    public bool Splits { get; }

    /// <summary>About the dearest trip.</summary>
    public double TripCost { get; }

    /// <summary>Added to each vehicle's cost, to put fewer vehicles before any saving.</summary>
    public double VehiclePenalty { get; }

    /// <summary>Set if the problem is plain enough for the <see cref="CapacitatedSearch"/>.</summary>
    public CapacitatedSpace? Capacitated { get; }

    /// <summary>The fleet limits that can bind. One that dispatched trips have broken beyond repair just bars its types.</summary>
    public FleetLimit[] BindingLimits(Solution start) => [.. Problem.FleetLimits
        .Where(limit => limit.Bound < Problem.Demands.Sum(demand => (long)demand.Parts))
        .Select(limit => limit.Slack(start.Used) >= -FleetLimit.Tolerance
            ? limit
            : new FleetLimit([.. limit.Weights.Select(weight => weight > 0 ? 1.0 : 0)], 0))];

    /// <summary>What it would cost to hold the largest load of a demand's units, if there were so many.</summary>
    public double HoldCostOfALoad(int demand) =>
        HoldCosts[demand] * Math.Min(Problem.Ordered.Units, Problem.VehicleTypes.Max(type => type.Hold.Most(Problem.ItemOf(demand))));

    private double MostHoldCostOfALoad() =>
        Enumerable.Range(0, HoldCosts.Length).Where(demand => double.IsFinite(HoldCosts[demand])).Select(HoldCostOfALoad)
            .DefaultIfEmpty().Max();

    private static (int Place, int Level, double? HoldCost, int Origin, LineTimes Times) TermsOf(Demand demand) =>
        (demand.Place, demand.Level, demand.HoldCost, demand.Origin, demand.Times);

    /// <summary>About how far a trip may have to go besides the way from the nearest depot.</summary>
    private static int LongestRun(Problem problem) => Enumerable.Range(1, problem.HasDuties ? problem.Places.Length - 1 : 0)
        .Where(place => problem.Places[place].IsTerminal).Select(terminal => problem.Legs.Distance(Place.Depot, terminal))
        .Where(metres => metres < Network.Legs.NoWay).DefaultIfEmpty().Max();

    private static IEnumerable<Delivery> GroupDeliveries(Demand[] demands)
    {
        for (int first = 0, end; first < demands.Length; first = end)
        {
            var (head, allowedTypes) = (demands[first], 0UL);
            for (end = first; end < demands.Length && TermsOf(demands[end]) == TermsOf(head); end++)
            {
                allowedTypes |= demands[end].AllowedTypes;
            }

            var isIndivisible = end == first + 1 && head.Parts == 1;
            var isAlone = (first == 0 || demands[first - 1].Place != head.Place)
                && (end == demands.Length || demands[end].Place != head.Place);
            yield return new Delivery(head.Place, head.Level, head.Due, first, end, allowedTypes, isIndivisible, isIndivisible && isAlone)
            {
                HoldCost = head.HoldCost,
                Origin = head.Origin,
            };
        }
    }
}
