using Vcvrp.Contracts;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Writing;

namespace Vcvrp.Solver.Pinning;

/// <summary>Drives the tours of one vehicle, whose loads are known to fit. In a problem with no duties, a vehicle has one tour.</summary>
internal sealed class DutyTrials(Problem problem)
{
    private const int MostToursToPair = 12;

    private DutyEvaluator Evaluator => field ??= new(problem);

    private DutyItinerary Itinerary => field ??= new(problem);

    /// <summary>Whether a long duty that the greedy schedule cannot keep is put to the exact method.</summary>
    public bool IsExact { get; init; } = true;

    public static IEnumerable<List<Tour>> ByVehicle(IEnumerable<Tour> tours) => tours.Index()
        .GroupBy(tour => tour.Item.Vehicle is { Truck: not null } truck ? ~truck.Index : tour.Index, tour => tour.Item)
        .Select(duty => duty.ToList());

    /// <returns>Null if they break a rule.</returns>
    public double? Cost(List<Tour> tours)
    {
        if (tours is not [var first, ..])
        {
            return 0;
        }

        if (first.Vehicle is not { } vehicle)
        {
            return CostAlone(first);
        }

        var duty = new Duty(problem, vehicle).Become(vehicle, tours);
        if (!Evaluator.Evaluate(duty) && IsExact && duty is { Fault: DutyFault.Time, Overtime: 0 })
        {
            Itinerary.Inherit(duty);
            Evaluator.Evaluate(duty);
        }

        return duty.IsFeasible ? duty.Cost : null;
    }

    /// <summary>The pinned tours, and as many of the others as go with them. Null if the pinned ones cannot be made with any.</summary>
    public List<Tour>? Fit(List<Tour> tours)
    {
        if (Cost(tours) is not null)
        {
            return tours;
        }

        int[] free = [.. Enumerable.Range(0, tours.Count).Where(turn => !tours[turn].IsPinned)];
        List<Tour> With(int[] turns) => [.. tours.Where((tour, turn) => tour.IsPinned || turns.Contains(turn))];
        bool Goes(int[] turns) => Cost(With(turns)) is not null;
        return Seeds(free).FirstOrDefault(Goes) is { } seed
            ? With(free.Except(seed).Aggregate(seed, (kept, turn) => Goes([.. kept, turn]) ? [.. kept, turn] : kept))
            : null;
    }

    /// <summary>Tours that can be made, in the order of <see cref="ByVehicle"/>. Those that are fixed keep their ids and rows.</summary>
    public Trip[] Write(IReadOnlyList<Tour> tours)
    {
        var writer = new TripWriter(problem, new UnitLedger(problem, tours.SelectMany(tour => tour.Fixed?.Load ?? [])));
        return [.. ByVehicle(tours).SelectMany(duty => problem.HasDuties
            ? writer.Write([.. duty.Select(tour => (tour, tour.Fixed?.TripId ?? "", tour.Fixed?.Load))])
            : [writer.Write(duty[0], duty[0].Fixed?.TripId ?? "", duty[0].Fixed?.Load)])];
    }

    /// <summary>A pinned tour may need others: one after it to take over the run to the end, or one to get round a missing leg.</summary>
    private static IEnumerable<int[]> Seeds(int[] free) =>
    [
        [],
        .. free.Select(one => new[] { one }),
        .. from one in free.Take(MostToursToPair) from other in free.Take(MostToursToPair) where one < other select new[] { one, other },
        .. free.Length > 3 ? free.Select(dropped => Array.FindAll(free, turn => turn != dropped)) : [],
    ];

    private double? CostAlone(Tour tour)
    {
        int[] reloads = tour.Reloads > 0 && tour.Fixed is { } trip ? [.. trip.Stops.Select(stop => stop.Reloads ?? 0)] : [];
        var (distance, violations) = problem.Evaluator.Evaluate(tour.Type, tour.CargoByStop(problem), reloads);
        return !violations.IsFeasible ? null
            : CostEvaluator.TripCost(tour.Type, distance, tour.Stops.Length) + CostEvaluator.ReloadCost(tour.Type, tour.Reloads)
                + (problem.PricesTime ? problem.Scheduler.Judge(tour.Type, tour.CargoByStop(problem), reloads).Cost : 0);
    }
}
