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
    private double prize;

    public DutySearch(SearchSpace space, DutyParameters parameters, Solution start, SeededRandom random)
    {
        (this.space, this.parameters, this.random) = (space, parameters, random);
        current = new WorkingDuties(space, start);
        ruin = new DutyRuin(space, parameters, current, random);
        recreate = new DeliveryInsertion(space, parameters, current, random);
        relocate = new RelocateTrip(space, parameters, current, random);
        reshape = new ReshapeTrips(space.Problem, current, random);
        best = new BestDuties(space.Problem, current);
        penalties = new PenaltyControl(space, parameters, current);
    }

    /// <summary>The best state that an iteration has led to; null if none has been accepted.</summary>
    public Solution? Best => best.ToSolution();

    /// <summary>
    /// Some stops are reached only by way of others, so no single insertion serves them. From here on a trip may use legs that do not
    /// exist, and a delivery may wait at the loss of a prize. A missing leg costs less than that at first, and more by the end.
    /// </summary>
    public void AllowMissingLegs(double prizeOfDelivery)
    {
        int Units(Delivery delivery) => space.Problem.Demands[delivery.First..delivery.End].Sum(demand => demand.Quantity);

        // Nothing that may be held is to be worth a missing leg in the end.
        prize = prizeOfDelivery + 2 * space.Deliveries.Max(delivery => Units(delivery) * delivery.HoldCost ?? 0);
        recreate.Prizes = Array.ConvertAll(space.Deliveries, delivery => delivery.HoldCost is null ? prize / Units(delivery) : 0);
        current.Penalties.AllowsMissingLegs = true;
    }

    /// <param name="iterations">How many times to ruin and recreate.</param>
    /// <param name="temperature">How much worse a step is typically allowed to be.</param>
    /// <param name="progress">Of the run, from 0 to 1.</param>
    /// <param name="deadline">Ends the work early.</param>
    /// <returns>The iterations made.</returns>
    public long Anneal(long iterations, double temperature, double progress, Deadline deadline)
    {
        if (current.Penalties.AllowsMissingLegs)
        {
            current.Penalties.PerMissingLeg = prize * new CoolingSchedule(1, parameters.FirstMissingLegPenalty, parameters.LastMissingLegPenalty).At(progress);
            temperature = Math.Max(temperature, parameters.MissingLegTemperature * prize * (1 - progress));
        }

        long done = 0;
        for (; done < iterations && (done % IterationsPerLookAtClock != 0 || !deadline.HasPassed); done++)
        {
            penalties.Adapt(heat: 1 - progress);
            Iterate(temperature);
        }

        return done;
    }

    /// <summary>Adds each of some tours that a vehicle of its type can make, where that is cheapest.</summary>
    public DutySearch Add(IEnumerable<Tour> tours)
    {
        foreach (var tour in tours.Where(tour => Array.TrueForAll(tour.Stops, current.MayVisit)))
        {
            var trips = current.Trips;
            relocate.Add(tour);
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
        var threshold = current.Cost - temperature * Math.Log(1 - random.Fraction());
        var improvesTrips = random.Chance(parameters.ImproveTripsChance);
        var allowance = improvesTrips ? parameters.RelocationAllowance * space.TripCost : 0;
        var weighsUnits = recreate.Prizes is not null || current.Unassigned.Shortfall.Count > 0;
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

    private bool Passes(double threshold) => recreate.Prizes is { } prizes
        ? current.Cost + current.Unassigned.PrizesLost(prizes) < threshold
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
