using Vcvrp.Contracts;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Model;

/// <summary>A request as the algorithms see it: numbered, in whole units, and less whatever has been dispatched.</summary>
internal sealed record Problem
{
    public required PlanRequest Request { get; init; }

    public required Site Site { get; init; }

    public required Objective Objective { get; init; }

    public required OrderBook Orders { get; init; }

    /// <summary>The first depot, every known destination, then the other terminals. A destination at one is a place of its own.</summary>
    public required Place[] Places { get; init; }

    public required Legs Legs { get; init; }

    public required Reach Reach { get; init; }

    public required Item[] Items { get; init; }

    public required VehicleType[] VehicleTypes { get; init; }

    public required Fleet Fleet { get; init; }

    /// <summary>The availabilities, then the ratios in the site's order.</summary>
    public required FleetLimit[] FleetLimits { get; init; }

    /// <summary>Ordered by place, level and times. Lines that no plan could deliver are left out.</summary>
    public required Demand[] Demands { get; init; }

    /// <summary>The sums of all the demands.</summary>
    public required Cargo Ordered { get; init; }

    /// <summary>How many different priorities the demands have that may not be held.</summary>
    public required int Levels { get; init; }

    /// <summary>Whether time can make a route invalid, or dearer.</summary>
    public required bool IsTimed { get; init; }

    /// <summary>Whether any demand has a due time that may not be missed.</summary>
    public required bool HasDueTimes { get; init; }

    /// <summary>Whether a route that is on time by <see cref="RouteEvaluator.Extend"/> still needs the <see cref="Scheduler"/>.</summary>
    public required bool IsScheduled { get; init; }

    public required RouteEvaluator Evaluator { get; init; }

    public required TripScheduler Scheduler { get; init; }

    public required DutyScheduler DutyScheduler { get; init; }

    public required SiteCalendar Calendar { get; init; }

    /// <summary>The rules that the request uses.</summary>
    public required Rules Rules { get; init; }

    public SolverParameters Parameters { get; init; } = new();

    /// <summary>Whether hours or lateness have a price.</summary>
    public bool PricesTime => IsScheduled && (Rules & Rules.TimeCosts) != 0;

    /// <summary>Whether there are named trucks or several depots. Each tour then names its vehicle, and is judged in its duty.</summary>
    public bool HasDuties => (Rules & Rules.Duties) != 0;

    /// <summary>Of the lines that no plan could deliver, and so of no demand.</summary>
    public double UnavoidableHoldCost =>
        Orders.Lines.Where(line => line.Demand == Line.None).Sum(line => line.Quantity * (line.Source.HoldCost ?? 0));

    public bool HasDecks => VehicleTypes.Any(type => type.Hold.HasDecks);

    /// <summary>Whether any vehicle type has decks or positions.</summary>
    public bool HasLayouts => VehicleTypes.Any(type => type.Hold.HasLayout);

    /// <summary>Whether an engine or a bound that covers these rules may speak of this problem.</summary>
    public bool UsesOnly(Rules covered) => (Rules & ~covered) == 0;

    /// <summary>The places that have demand, in rising order.</summary>
    public int[] Destinations() => [.. Demands.Select(demand => demand.Place).Distinct()];

    /// <summary>A place's demands run from its entry to the next place's.</summary>
    public int[] FirstDemands()
    {
        var firsts = new int[Places.Length + 1];
        Array.ForEach(Demands, demand => firsts[demand.Place + 1]++);
        for (var place = 1; place < firsts.Length; place++)
        {
            firsts[place] += firsts[place - 1];
        }

        return firsts;
    }

    public int[] UnitsByDemand() => Array.ConvertAll(Demands, demand => demand.Quantity);

    public Item ItemOf(int demand) => Items[Demands[demand].Item];

    public Cargo CargoOf(ReadOnlySpan<Parcel> parcels)
    {
        Cargo cargo = default;
        foreach (var parcel in parcels)
        {
            cargo += ItemOf(parcel.Demand).Cargo * parcel.Quantity;
        }

        return cargo;
    }

    public int[] UnitsByItem()
    {
        var units = new int[Items.Length];
        Array.ForEach(Demands, demand => units[demand.Item] += demand.Quantity);
        return units;
    }

    /// <summary>These tours, less the last ones of any type that is over an availability or a ratio.</summary>
    public Solution WithinFleet(List<Tour> tours)
    {
        var used = new Solution(this, tours).Used;
        while (Array.Find(FleetLimits, limit => !limit.Allows(used)) is { } broken)
        {
            var last = tours.FindLastIndex(tour => broken.Weights[tour.Type.Index] > 0);
            used[tours[last].Type.Index]--;
            tours.RemoveAt(last);
        }

        return new Solution(this, tours);
    }

    /// <summary>Whether so many vehicles of each type keep to the availabilities and ratios.</summary>
    public bool FleetAllows(ReadOnlySpan<int> used)
    {
        foreach (var limit in FleetLimits)
        {
            if (!limit.Allows(used))
            {
                return false;
            }
        }

        return true;
    }
}
