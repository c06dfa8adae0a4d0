using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>Whole consignments and so many parts of one more, which fit a vehicle in this order of stops.</summary>
internal sealed record Load(VehicleType Type, int[] Stops, Consignment[] Whole, Consignment? Split, int Parts)
{
    /// <summary>Whether <see cref="TourLoader.Finish"/> has set the tour and the rest.</summary>
    public bool IsFinished { get; set; }

    public Tour? Tour { get; set; }

    /// <summary>What the tour leaves of the split consignment.</summary>
    public Consignment? Rest { get; set; }
}
