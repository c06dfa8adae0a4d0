using Vcvrp.Contracts;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.LoadChecking;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Pinning;
using Vcvrp.Solver.Writing;

namespace Vcvrp.Solver.Editing;

/// <summary>
/// Lays out and routes one trip again. The best order of its stops leaves its truck the most unpinned trips, and then costs least.
/// </summary>
/// <param name="problem">From <see cref="GivenTrips.ProblemOf"/>.</param>
/// <param name="given">Its reader.</param>
/// <param name="earlier">The tours that the same truck makes before it.</param>
/// <param name="later">And after it.</param>
/// <param name="cancellation">Abandons the work.</param>
internal sealed class TripRouter(Problem problem, GivenTrips given, Tour[] earlier, Tour[] later, CancellationToken cancellation)
{
    /// <summary>So many orders get the exact schedule of a long duty, and the greater effort in packing.</summary>
    private const int OrdersToTryHard = 4;

    /// <summary>A dispatcher is waiting, so the nearest miss gets less effort than in a check of a load.</summary>
    private const int StartsForNearestMiss = 200;

    private readonly DutyTrials exact = new(problem);
    private readonly DutyTrials quick = new(problem) { IsExact = false };
    private readonly LoadOracle oracle = new(problem);
    private readonly int effort = problem.Parameters.ProofPackingEffort;

    /// <param name="draft">Pinned, with the stops that it had and then the new ones. The places of its rows are ignored.</param>
    /// <param name="oldStops">How many it had.</param>
    public (Tour? Tour, TripFault? Fault) Route(Trip draft, int oldStops)
    {
        var (trip, fault) = given.Claim(draft with
        {
            Stops = [.. draft.Stops.Select(stop => new TripStop { Location = stop.Location })],
            Load = [.. draft.Load.Select(row => row with { Deck = null, Position = null })],
        });
        if (trip is null)
        {
            return (null, fault);
        }

        var tour = GivenTrips.AsTour(problem, trip);
        var parcels = tour.Parcels.GroupBy(row => row.Demand, (demand, rows) => new Parcel(demand, rows.Sum(row => row.Quantity)));
        tour = tour with { Parcels = [.. parcels] };
        var next = later is [var following, ..] ? following.Depot : tour.Vehicle?.End ?? (tour.Type.Returns ? tour.Depot : Place.None);
        var orders = new StopOrders(problem, tour, next).Candidates(oldStops).ConvertAll(stops => tour with { Stops = stops });
        if (oracle.Check(tour.Type, (tour with { Stops = [] }).CargoByStop(problem), effort) == Fit.Refuted)
        {
            return (null, LoadFault(orders[0], Fit.Refuted));
        }

        var lawful = orders.Select((order, index) => (Tour: order, Rank: Rank(order, index < OrdersToTryHard ? exact : quick)))
            .Where(order => order.Rank is not null).OrderBy(order => order.Rank).Select(order => (order.Tour, order.Rank!.Value)).ToList();
        return lawful.Count == 0 ? (null, RouteFault(orders[0])) : Cheapest(lawful);
    }

    /// <summary>Reloads only add to what an order costs, so the first that needs none ends the search.</summary>
    private (Tour? Tour, TripFault? Fault) Cheapest(List<(Tour Tour, (int Dropped, double Cost) Rank)> lawful)
    {
        (Tour? Tour, (int Dropped, double Cost) Rank) best = (null, (int.MaxValue, 0));
        var (firstFit, lateForReloads) = (default(Fit?), default(Tour));
        foreach (var (index, (tour, bound)) in lawful.Index().TakeWhile(order => order.Item.Rank.CompareTo(best.Rank) < 0))
        {
            cancellation.ThrowIfCancellationRequested();
            var affordable = bound.Dropped == best.Rank.Dropped && tour.Type.ReloadCost > 0
                ? (int)Math.Min(tour.Type.Hold.MaxReloads, Math.Ceiling((best.Rank.Cost - bound.Cost) / tour.Type.ReloadCost) - 1)
                : tour.Type.Hold.MaxReloads;
            var packing = oracle.CheckReloads(
                tour.Type, tour.CargoByStop(problem), affordable, index < OrdersToTryHard ? effort : problem.Parameters.QuickPackingEffort);
            firstFit ??= packing.Fit;
            if (packing.Fits && LaidOut(tour with { Reloads = packing.Reloads }) is { } laid)
            {
                var rank = laid.Reloads == 0 ? bound : Rank(laid, index < OrdersToTryHard ? exact : quick);
                best = rank?.CompareTo(best.Rank) < 0 ? (laid, rank.Value) : best;
                lateForReloads ??= rank is null ? laid : null;
            }
        }

        return best.Tour is not null ? (best.Tour, null)
            : (null, lateForReloads is null ? LoadFault(lawful[0].Tour, firstFit!.Value) : RouteFault(lateForReloads));
    }

    private (int Dropped, double Cost)? Rank(Tour tour, DutyTrials trials)
    {
        cancellation.ThrowIfCancellationRequested();
        return trials.Fit([.. earlier, tour, .. later]) is { } kept
            ? (earlier.Length + 1 + later.Length - kept.Count, trials.Cost(kept)!.Value)
            : null;
    }

    private Tour? LaidOut(Tour tour)
    {
        var (rows, _) = new TripWriter(problem, UnitLedger.Holding(problem, tour.Fixed!.Load)).Load(tour, load: null);
        TripStop[] stops = [.. tour.Stops.Select(stop => new TripStop { Location = problem.Places[stop].Id })];
        return given.Read(tour.Fixed with { Stops = stops, Load = rows }).Tour;
    }

    private TripFault RouteFault(Tour tour) =>
        RouteFaults.Of(problem, [.. earlier.Append(tour).Concat(later).Where(each => each.IsPinned)], tour);

    private TripFault LoadFault(Tour tour, Fit fit)
    {
        if (WholeLoadFaults.Of(problem, tour) is [_, ..] ofWholeLoad)
        {
            return new TripFault(string.Join("; ", ofWholeLoad));
        }

        var stops = Array.ConvertAll(tour.Stops, stop => problem.Places[stop].Id);
        OrderLine[] lines = [.. tour.Fixed!.Load.OrderBy(row => Array.IndexOf(stops, row.Destination)).Select(row => new OrderLine
        {
            OrderId = row.OrderId,
            Destination = row.Destination,
            ItemType = row.ItemType,
            Quantity = row.Quantity,
            UnitIds = row.UnitIds,
        })];
        var load = new TrialLoad(problem.Site, lines, tour.Type.Source, problem.Parameters with { FullPackingEffort = effort });
        var (_, faults) = new LoadJudge(load) { Starts = StartsForNearestMiss }.Miss(fit);
        return new TripFault(faults.Count > 0 ? string.Join("; ", faults) : "no way of loading it was found that keeps its times");
    }
}
