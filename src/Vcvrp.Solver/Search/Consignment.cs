using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>The waiting units of the drop being placed, and which of them a vehicle would take.</summary>
internal sealed class Consignment(SearchSpace space, Backlog backlog, LoadOracle oracle, Dice dice)
{
    private readonly int[] keys = new int[Widest(space)];
    private readonly Parcel[] parcels = new Parcel[Widest(space)];
    private readonly Parcel[] taken = new Parcel[Widest(space)];
    private int count;
    private int takenCount;
    private Cargo cargo;
    private ulong carriers;
    private double bulk;

    public ref readonly Cargo Cargo => ref cargo;

    /// <summary>By the gauge, the least that a vehicle could take of it.</summary>
    public long Smallest { get; private set; }

    /// <summary>What the last <see cref="Fill"/> took.</summary>
    public ReadOnlySpan<Parcel> Taken => taken.AsSpan(0, takenCount);

    /// <summary>Lists the drop's waiting units, in the order in which vehicles will take them.</summary>
    public void Gather(in Drop drop)
    {
        (count, cargo, carriers, Smallest) = (0, default, ulong.MaxValue, long.MaxValue);
        for (var demand = drop.First; demand < drop.End; demand++)
        {
            if (backlog[demand] is > 0 and var quantity)
            {
                var terms = space.Problem.Demands[demand];
                parcels[count++] = new Parcel(demand, quantity);
                cargo += space.Units[demand] * quantity;
                carriers &= terms.Vehicles;
                Smallest = Math.Min(Smallest, space.Gauge.Size(space.Units[demand]) * (terms.Splittable ? 1 : quantity));
            }
        }

        bulk = Bulk(cargo);
        if (count > 1)
        {
            Arrange();
        }
    }

    /// <summary>Whether all of it fits beside a route's load, or on an empty vehicle.</summary>
    public bool FitsWhole(Route? route, Vehicle vehicle) => (carriers & vehicle.Bit) != 0
        && oracle.Fits(vehicle, route is null ? cargo : route.Cargo + cargo, route is null ? [] : route.Parcels, parcels.AsSpan(0, count));

    /// <summary>Takes greedily what fits beside a route's load, or on an empty vehicle, and returns its share of the whole.</summary>
    public double Fill(Route? route, Vehicle vehicle)
    {
        var aboard = route is null ? [] : route.Parcels;
        var start = route?.Cargo ?? default;
        var load = start;
        takenCount = 0;
        foreach (var (demand, quantity, _) in parcels.AsSpan(0, count))
        {
            ref readonly var unit = ref space.Units[demand];
            var terms = space.Problem.Demands[demand];
            var fewest = terms.Splittable ? 1 : quantity;
            if ((terms.Vehicles & vehicle.Bit) != 0 && vehicle.Hold.Covers(load + unit * fewest)
                && MostThatFit(vehicle, load, aboard, demand, fewest, quantity) is > 0 and var most)
            {
                taken[takenCount++] = new Parcel(demand, most);
                load += unit * most;
            }
        }

        return Bulk(load - start) / bulk;
    }

    /// <summary>The share that so much room takes at best, given that the whole does not fit.</summary>
    public double MostShare(long room) => Math.Min(Smallest > 0 ? room / bulk : 1, 1 - 1e-7);

    public double TakeAll()
    {
        parcels.AsSpan(0, takenCount = count).CopyTo(taken);
        return 1;
    }

    /// <summary>Gives back part of what was taken, at random, since a vehicle may be worth sending for the sake of another.</summary>
    public void TakeLess()
    {
        takenCount = 1 + dice.Below(takenCount);
        ref var last = ref taken[takenCount - 1];
        last = space.Problem.Demands[last.Demand].Splittable ? new Parcel(last.Demand, 1 + dice.Below(last.Quantity)) : last;
    }

    private static int Widest(SearchSpace space) => space.Drops.Select(drop => drop.End - drop.First).DefaultIfEmpty().Max();

    /// <summary>The gauge's size, or the count where the units have none.</summary>
    private double Bulk(in Cargo load) => Smallest > 0 ? space.Gauge.Size(load) : space.Gauge.Size(load) + load.Units;

    /// <summary>Largest first, smallest first, or as it comes.</summary>
    private void Arrange()
    {
        var direction = dice.Below(4) switch { 0 => -1, 1 => 1, _ => 0 };
        for (var index = 0; index < count; index++)
        {
            keys[index] = direction == 0
                ? dice.Below(1 << 20)
                : direction * (int)Math.Min(int.MaxValue, space.Gauge.Size(space.Units[parcels[index].Demand]));
        }

        SmallSort.Sort(keys.AsSpan(0, count), parcels.AsSpan(0, count));
    }

    private int MostThatFit(Vehicle vehicle, in Cargo load, ReadOnlySpan<Parcel> aboard, int demand, int fewest, int quantity)
    {
        ref readonly var unit = ref space.Units[demand];
        var most = fewest == quantity ? quantity : (int)Math.Min(quantity, vehicle.Hold.Spare(load, unit));
        if (!vehicle.Hold.HasDecks)
        {
            return most;
        }

        var fitting = 0;
        for (var tried = most; fewest <= most; tried = (fewest + most + 1) / 2)
        {
            taken[takenCount] = new Parcel(demand, tried);
            if (oracle.Fits(vehicle, load + unit * tried, aboard, taken.AsSpan(0, takenCount + 1)))
            {
                (fitting, fewest) = (tried, tried + 1);
            }
            else
            {
                most = tried - 1;
            }
        }

        return fitting;
    }
}
