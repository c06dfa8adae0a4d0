using System.Diagnostics;
using Vcvrp.Contracts;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Pinning;
using Vcvrp.Solver.Replanning;

namespace Vcvrp.Solver.Writing;

/// <summary>Writes a solution as a plan: dispatched trips, those that stay, new ones, what is left behind, and the figures.</summary>
internal sealed class PlanWriter(Problem problem, PreviousTrips previous, PlanHistory history, PinnedTrips pins)
{
    private readonly Trip[] settled = [.. history.Dispatched, .. pins.Apart];

    public Plan Write(SolveResult result, List<string> warnings)
    {
        var matches = previous.Match(result.Incumbent.Best);
        var ledger = new UnitLedger(problem, matches.SelectMany(match => match.Trip?.Load ?? []));
        var (writer, lateUnits) = (new TripWriter(problem, ledger), new LateUnitsWarning());
        using var ids = FreshIds().GetEnumerator();
        string NextId() => ids.MoveNext() ? ids.Current : throw new UnreachableException();
        var planned = matches.ConvertAll(match => (match.Tour, Id: match.Trip?.TripId ?? NextId(), match.Trip?.Load));
        Trip[] written = problem.HasDuties
            ? [.. planned.GroupBy(trip => (trip.Tour.Vehicle!.Index, trip.Tour.Vehicle.Truck?.Id ?? trip.Id))
                .SelectMany(duty => writer.Write([.. duty]))]
            : [.. planned.Select(trip => writer.Write(trip.Tour, trip.Id, trip.Load))];
        foreach (var (trip, match) in written.Zip(matches))
        {
            lateUnits.Add(problem, match.Tour, trip);
        }

        pins.CountLateUnits(lateUnits);

        // A truck's trips are listed in the order in which it makes them, whichever was dispatched first.
        var gone = history.Dispatched.OrderBy(trip => trip is { Truck: not null, Timeline: [var first, ..] } ? first.From : default);
        List<Trip> trips = [.. gone.Select(trip => trip with { Dispatched = true, Pinned = null }), .. WithPins(written)];
        warnings.AddRange(OwedRuns.Warnings(problem, result.Incumbent.Best));
        if (lateUnits.Text is { } late)
        {
            warnings.Add(late);
        }

        if (!problem.Legs.IsComplete)
        {
            warnings.Add("The road graph is too large to search from every destination in the time allowed, so only legs between "
                + "near destinations were considered. Give a matrix to have all of them considered.");
        }

        var unassigned = Unassigned(result, ledger);
        var summary = Summarise(result, trips, unassigned, writer.Cost);
        return new Plan { Summary = summary, Trips = trips, Unassigned = unassigned, Warnings = warnings };
    }

    private static bool IsDelayedByReloads(Tour tour) => tour.Reloads > 0 && tour.Type.ReloadTime > 0;

    private static double? Part(double? cost) => cost > 0 ? Math.Round(cost.Value, 6) : null;

    /// <summary>A hired trip that is pinned keeps its place among those that stay.</summary>
    private Trip[] WithPins(Trip[] written)
    {
        if (history.Pinned.Count == 0)
        {
            return written;
        }

        var turns = history.Previous.Concat(history.Pinned).Select(trip => trip.TripId).Distinct().Index()
            .ToDictionary(id => id.Item, id => id.Index);
        int Turn(Trip trip) => trip.Truck is null ? turns.GetValueOrDefault(trip.TripId, turns.Count) : -1;
        return [.. written.Concat(pins.Apart).OrderBy(Turn)];
    }

    private IEnumerable<string> FreshIds()
    {
        var taken = history.Dispatched.Concat(history.Previous).Concat(history.Pinned).Select(trip => trip.TripId).ToHashSet();
        return Enumerable.InfiniteSequence(history.NextTripNumber, 1).Select(number => $"T{number}").Where(id => !taken.Contains(id));
    }

    private List<UnassignedLine> Unassigned(SolveResult result, UnitLedger ledger)
    {
        var solution = result.Incumbent.Best;
        var isUnproven = result.Algorithm == Algorithm.Search && !result.Incumbent.DeliversMost;
        var left = problem.Orders.Lines.FindAll(line => line.Demand == Line.None || solution.Left[line.Demand] > 0);
        Func<Line, Explanation>? explain = null;
        var unassigned = new List<UnassignedLine>();
        foreach (var line in left)
        {
            foreach (var (quantity, ids) in ledger.TakeRest(line))
            {
                explain ??= problem.HasDuties
                    ? new DutyExplainer(problem, solution, left, isUnproven).Explain
                    : new UnassignedExplainer(problem, solution, isUnproven).Explain;
                var explanation = explain(line);
                unassigned.Add(new UnassignedLine
                {
                    OrderId = line.Source.OrderId,
                    Destination = line.Source.Destination,
                    ItemType = line.Source.ItemType,
                    Quantity = quantity,
                    UnitIds = ids,
                    Reason = explanation.Reason,
                    Detail = explanation.Detail,
                });
            }
        }

        return unassigned;
    }

    private double ReloadCostOf(Trip trip) => Array.Find(problem.VehicleTypes, type => type.Source.Id == trip.VehicleType) is { } type
        ? type.ReloadCost * TripWriter.ReloadsOf(trip) : 0;

    private PlanSummary Summarise(SolveResult result, List<Trip> trips, List<UnassignedLine> unassigned, double tripsCost)
    {
        var (incumbent, left) = (result.Incumbent, unassigned.Sum(line => line.Quantity));
        var (goneCost, goneDistance) = (settled.Sum(trip => trip.Cost), settled.Sum(trip => trip.Distance));
        var held = unassigned.Where(line => line.Reason == UnassignedReason.Held).Sum(line => line.Quantity);
        var sunkCost = goneCost + problem.UnavoidableHoldCost;
        var cost = Math.Round(tripsCost + incumbent.Best.HoldCost + sunkCost, 6);

        // Where time has a price, what reloads add to it was only estimated.
        var optimal = incumbent.IsOptimal(problem.Objective) && !(problem.PricesTime && incumbent.Best.Tours.Any(IsDelayedByReloads));
        var bound = optimal ? cost
            : incumbent.LowerBound is { } least ? Math.Floor(Math.Min(cost, least + sunkCost) * 1000) / 1000 : (double?)null;
        var reloads = trips.Sum(TripWriter.ReloadsOf);
        var late = trips.Sum(trip => trip.Load.Sum(row => row.Late == true ? row.Quantity : 0));
        var vehicles = PlanHistory.OneOfEachVehicle(trips).ToList();
        return new PlanSummary
        {
            Vehicles = vehicles.Count,
            VehiclesByType = new SortedDictionary<string, int>(
                vehicles.CountBy(trip => trip.VehicleType).ToDictionary(), StringComparer.Ordinal),
            Distance = Math.Round(Measures.FromThousandths(incumbent.Best.Distance) + goneDistance, 3),
            EmptyDistance = Part(trips.Sum(trip => trip.EmptyDistance)),
            Cost = cost,
            Reloads = reloads > 0 ? reloads : null,
            ReloadCost = reloads > 0 ? Math.Round(trips.Sum(ReloadCostOf), 6) : null,
            HoursCost = Part(trips.Sum(trip => trip.HoursCost)),
            LateUnits = late > 0 ? late : null,
            LateCost = Part(trips.Sum(trip => trip.LateCost)),
            HeldUnits = held > 0 ? held : null,
            HoldCost = Part(incumbent.Best.HoldCost + problem.UnavoidableHoldCost),
            Units = trips.Sum(trip => trip.Load.Sum(row => row.Quantity)),
            UnassignedUnits = left,
            Utilization = trips.Count == 0 ? 0 : Math.Round(trips.Average(trip => trip.Utilization), 4),
            LowerBound = bound,
            Gap = bound is null ? null : cost == 0 ? 0 : Math.Round((cost - bound.Value) / cost, 6),
            Optimal = optimal,
            Algorithm = result.Algorithm,
            Seed = problem.Request.Options?.Seed ?? 1,
            Iterations = incumbent.Iterations,
            StopReason = result.StopReason,
            Baseline = result.Baseline is not { } baseline ? null : new PlanBaseline(
                baseline.Vehicles + PlanHistory.OneOfEachVehicle(settled).Count(),
                Math.Round(Measures.FromThousandths(baseline.Distance) + goneDistance, 3),
                Math.Round(baseline.Cost - baseline.OwedCost + sunkCost, 6),
                left - incumbent.Best.Left.Sum() + baseline.Left.Sum()),
        };
    }
}
