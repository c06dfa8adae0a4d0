using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

/// <summary>What the parcels of a load ask of the trip that carries them.</summary>
/// <param name="Origin">The depot where they stand, <see cref="Place.None"/> for any, or <see cref="SeveralOrigins"/>.</param>
/// <param name="Ready">The earliest start of loading.</param>
/// <param name="AllowedTypes">The vehicle types that may carry them all.</param>
internal readonly record struct LoadTerms(int Origin, long Ready, ulong AllowedTypes)
{
    public const int SeveralOrigins = -2;

    public static LoadTerms None => new(Place.None, 0, ulong.MaxValue);

    public LoadTerms With(Demand demand) => new(
        demand.Origin == Place.None || demand.Origin == Origin ? Origin : Origin == Place.None ? demand.Origin : SeveralOrigins,
        Math.Max(Ready, demand.Times.Ready),
        AllowedTypes & demand.AllowedTypes);

    public bool Allow(VehicleType type, int depot) => (AllowedTypes & type.Bit) != 0 && (Origin == Place.None || Origin == depot);
}
