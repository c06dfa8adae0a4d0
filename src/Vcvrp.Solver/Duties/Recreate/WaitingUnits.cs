using System.Runtime.InteropServices;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>The waiting units of the delivery being inserted, and the part of them that a trip takes.</summary>
internal sealed class WaitingUnits(SearchSpace space, UnassignedPool unassigned, SeededRandom random)
{
    private readonly List<Parcel> parcels = [];
    private readonly List<Parcel> taken = [];
    private Cargo cargo;
    private ulong allowedTypes;

    public bool IsIndivisible { get; private set; }

    public long Units => cargo.Units;

    /// <summary>A part's score is so many times its cost for each share, since the rest needs another stop.</summary>
    public double SplitAversion { get; set; } = 1;

    public ReadOnlySpan<Parcel> Taken => CollectionsMarshal.AsSpan(taken);

    public long UnitsTaken { get; private set; }

    public void Gather(in Delivery delivery)
    {
        parcels.Clear();
        (cargo, allowedTypes, IsIndivisible) = (default, ulong.MaxValue, delivery.IsIndivisible);
        for (var demand = delivery.First; demand < delivery.End; demand++)
        {
            if (unassigned[demand] is > 0 and var quantity)
            {
                parcels.Add(new Parcel(demand, quantity));
                (cargo, allowedTypes) = (cargo + space.Units[demand] * quantity, allowedTypes & space.Problem.Demands[demand].AllowedTypes);
            }
        }

        random.Shuffle(CollectionsMarshal.AsSpan(parcels));
    }

    /// <summary>Forgets all but some units of one demand.</summary>
    /// <returns>Whether any were waiting.</returns>
    public bool KeepRandomPart()
    {
        if (parcels is not [var (demand, quantity, _), ..])
        {
            return false;
        }

        quantity = space.Problem.Demands[demand].Splittable ? 1 + random.Below(quantity) : quantity;
        parcels.Clear();
        parcels.Add(new Parcel(demand, quantity));
        (cargo, allowedTypes) = (space.Units[demand] * quantity, space.Problem.Demands[demand].AllowedTypes);
        return true;
    }

    /// <summary>What a cost is multiplied by to score it, if a trip takes all that the sums allow; 0 if that is nothing.</summary>
    public double WeightBeside(VehicleType type, in Cargo aboard) =>
        (allowedTypes & type.Bit) != 0 && type.Hold.Covers(aboard + cargo) ? 1
        : !IsIndivisible && Take(type, aboard) ? WeightOfTaken
        : 0;

    /// <summary>For taking it all though the sums do not allow it; infinite unless it cannot be split and the search is relaxed.</summary>
    public double OverloadPenalty(VehicleType type, in Cargo aboard, DutyPenalties penalties) =>
        penalties.IsRelaxed && IsIndivisible && (allowedTypes & type.Bit) != 0
            ? penalties.Of(0, space.LoadMeasure.ExcessLoad(type.Hold, aboard + cargo) - space.LoadMeasure.ExcessLoad(type.Hold, aboard))
            : double.PositiveInfinity;

    public double WeightOfTaken => UnitsTaken == cargo.Units ? 1 : SplitAversion * cargo.Units / UnitsTaken;

    /// <summary>Takes all that the sums allow beside a load.</summary>
    /// <returns>Whether that is anything.</returns>
    public bool Take(VehicleType type, Cargo aboard)
    {
        taken.Clear();
        UnitsTaken = 0;
        foreach (var (demand, quantity, _) in parcels)
        {
            var terms = space.Problem.Demands[demand];
            var most = terms.Allows(type) ? (int)Math.Clamp(type.Hold.Spare(aboard, space.Units[demand]), 0, quantity) : 0;
            if (most >= terms.SmallestPart)
            {
                taken.Add(new Parcel(demand, most));
                (aboard, UnitsTaken) = (aboard + space.Units[demand] * most, UnitsTaken + most);
            }
        }

        return UnitsTaken > 0;
    }

    public void TakeAll()
    {
        taken.Clear();
        taken.AddRange(parcels);
        UnitsTaken = cargo.Units;
    }

    /// <summary>Gives back a unit, or an eighth of a large number.</summary>
    /// <returns>Whether anything is still taken.</returns>
    public bool TakeFewer()
    {
        for (var goal = UnitsTaken - Math.Max(1, UnitsTaken / 8); UnitsTaken > goal;)
        {
            var (demand, quantity, _) = taken[^1];
            var given = space.Problem.Demands[demand].Splittable ? (int)Math.Min(quantity, UnitsTaken - goal) : quantity;
            taken.RemoveAt(taken.Count - 1);
            taken.AddRange(given < quantity ? [new Parcel(demand, quantity - given)] : ReadOnlySpan<Parcel>.Empty);
            UnitsTaken -= given;
        }

        return UnitsTaken > 0;
    }
}
