using Vcvrp.Solver.Duties.Moves;
using Vcvrp.Solver.Duties.Recreate;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Duties;

/// <summary>One thread's ruin and recreate on duties.</summary>
internal sealed class DutySearch
{
    private const int IterationsPerLookAtClock = 16;

    private readonly SearchSpace space;
    private readonly DutyParameters parameters;
    private readonly SeededRandom random;
    private readonly WorkingDuties current;
    private readonly DutyRuin ruin;
    private readonly DeliveryInsertion recreate;
    private readonly RelocateTrip relocate;
    private readonly ReshapeTrips reshape;
    private readonly BestDuties best;
    private readonly PenaltyControl penalties;
    private readonly RepairPrizes? prizes;

    public DutySearch(SearchSpace space, DutyParameters parameters, Solution start, SeededRandom random, bool mayRelax, double? prize)
    {
        (this.space, this.parameters, this.random) = (space, parameters, random);
        current = new WorkingDuties(space, start);
        ruin = new DutyRuin(space, parameters, current, random);
        recreate = new DeliveryInsertion(space, parameters, current, random);
        relocate = new RelocateTrip(space, parameters, current, random);
        reshape = new ReshapeTrips(space.Problem, current, random);
        best = new BestDuties(space.Problem, current);
        penalties = new PenaltyControl(space, parameters, current, prize, mayRelax);
        prizes = prize is { } ofDelivery ? new RepairPrizes(space, parameters, current, ofDelivery, isForceful: random.Chance(0.5)) : null;
        recreate.Prizes = prizes?.OfUnit;
    }

    /// <summary>The best state that an iteration has led to; null if none has been accepted.</summary>
    public Solution? Best => best.ToSolution();

    /// <summary>For adding to a solution, and not for annealing it.</summary>
    public static DutySearch On(Problem problem, Solution start) => new(
        new SearchSpace(problem, stability: null), DutyParameters.For(problem), start, new SeededRandom(1), mayRelax: false, prize: null);

    /// <param name="iterations">How many times to ruin and recreate.</param>
    /// <param name="cooling">How much worse a step is typically allowed to be.</param>
    /// <param name="progress">Of the run, from 0 to 1.</param>
    /// <param name="deadline">Ends the work early.</param>
    /// <returns>The iterations made.</returns>
    public long Anneal(long iterations, CoolingSchedule cooling, double progress, Deadline deadline)
    {
        var temperature = Math.Max(cooling.Scale * cooling.At(progress), prizes?.BeginRound(progress) ?? 0);
        recreate.Noise = prizes is null ? 0 : parameters.RepairNoise * temperature;
        long done = 0;
        for (; done < iterations && (done % IterationsPerLookAtClock != 0 || !deadline.HasPassed); done++)
        {
            penalties.Adapt(heat: 1 - progress);
            prizes?.NoteAbsences();
            Iterate(temperature);
        }

        return done;
    }

    /// <summary>Adds each of some tours that a vehicle of its type can make, where that is cheapest.</summary>
    public DutySearch Add(IEnumerable<Tour> tours, Deadline deadline)
    {
        foreach (var tour in tours.Where(tour => Array.TrueForAll(tour.Stops, current.MayVisit)))
        {
            var trips = current.Trips;
            relocate.Add(tour, isHurried: deadline.HasPassed);
            Array.ForEach(tour.Parcels, parcel => current.Unassigned.Add(parcel.Demand, -parcel.Quantity));
            Conclude(current.Trips > trips && current.IsFeasible);
        }

        return this;
    }

    /// <summary>Adds every waiting unit that can go without moving another, and that must go or is dearer to hold.</summary>
    public Solution Complete(Deadline deadline, bool sendsAll = false)
    {
        for (var inserted = true; inserted;)
        {
            inserted = false;
            var byPriority = current.Unassigned.Deliveries.OrderBy(delivery => space.Deliveries[delivery].Level).ToArray();
            foreach (var delivery in byPriority.TakeWhile(_ => !deadline.HasPassed))
            {
                recreate.RunWithoutBlinks(delivery, sendsAll);
                var isGain = !current.Touched.IsEmpty && current.IsFeasible;
                inserted |= isGain;
                Conclude(isGain);
            }
        }

        return current.ToSolution();
    }

    private void Iterate(double temperature)
    {
        // The threshold is drawn first, so that a recreation that has passed it can stop.
        var threshold = current.Cost + random.Tolerance(temperature);
        var improvesTrips = random.Chance(parameters.ImproveTripsChance);
        var allowance = improvesTrips ? parameters.RelocationAllowance * space.TripCost : 0;
        var weighsUnits = prizes is not null || current.Unassigned.Shortfall.Count > 0;
        ruin.Run();
        Reshape(temperature);
        allowance += (space.Stability?.Bonus ?? 0) * (ruin.Cuts.Count + 1);
        var isComplete = recreate.Run(ruin.Freed, weighsUnits ? double.PositiveInfinity : threshold + allowance);
        if (isComplete && improvesTrips)
        {
            ImproveTrips();
        }

        var isAccepted = isComplete && Passes(threshold) && current.IsFeasible;
        if (isAccepted)
        {
            best.Consider();
        }

        Conclude(isAccepted);
    }

    private bool Passes(double threshold) => prizes is not null
        ? current.Cost + current.Unassigned.PrizesLost(prizes.OfUnit) < threshold
        : current.Unassigned.Trend is var trend && (trend < 0 || (trend == 0 && current.Cost < threshold));

    private void Reshape(double temperature)
    {
        var cuts = ruin.Cuts;
        if (cuts.Count == 0)
        {
            return;
        }

        reshape.PenaltyTolerance = 3 * temperature;
        var (one, other, draw) = (cuts[0], cuts[^(1 + random.Below(cuts.Count - 1))], random.Fraction());
        if ((draw -= parameters.SwapTailsChance) < 0)
        {
            reshape.SwapTails(one, other, withLaterTrips: random.Chance(0.5));
        }
        else if ((draw -= parameters.SwapTripsChance) < 0)
        {
            reshape.SwapTrips(one, other, withLaterTrips: random.Chance(0.5));
        }
        else if ((draw -= parameters.RelocateTripChance) < 0)
        {
            relocate.Shake(one.Slot, one.Trip, noise: temperature + 1e-9);
        }
        else if ((draw -= parameters.SplitTripChance) < 0)
        {
            reshape.Split(one);
        }
        else if ((draw -= parameters.JoinTripsChance) < 0)
        {
            reshape.Join(one);
        }
        else if (draw < parameters.ChangeDepotChance)
        {
            reshape.ChangeDepot(one);
        }
    }

    /// <summary>A trip that has been filled or emptied may now suit another vehicle.</summary>
    private void ImproveTrips()
    {
        for (int seen = 0, count = current.Touched.Length; seen < count; seen++)
        {
            var slot = current.Touched[seen];
            if (current[slot].Count > 0)
            {
                relocate.Improve(slot, random.Below(current[slot].Count));
            }
        }
    }

    private void Conclude(bool isAccepted)
    {
        if (isAccepted)
        {
            current.Commit();
        }
        else
        {
            current.Rollback();
        }
    }
}
