namespace Vcvrp.Cases;

/// <summary>A vehicle of a planted plan, as it goes from trip to trip. Places are numbers.</summary>
/// <param name="start">Where it stands at first.</param>
/// <param name="end">Where it drives after its last trip, if anywhere.</param>
/// <param name="driver">At the time at which it sets off.</param>
internal sealed class PlantedVehicle(int start, int? end, PlantedDriver driver)
{
    private readonly int start = start;
    private int here = start;
    private int trips;

    public PlantedDriver Driver => driver;

    /// <summary>Returns the places of its next trip. The first is where it stands, even if that is the depot.</summary>
    public int[] GoOn(int depot, int[] stops, bool isLast)
    {
        int[] path = isLast && end is { } home ? [here, depot, .. stops, home] : [here, depot, .. stops];
        (here, trips) = (stops[^1], trips + 1);
        return path;
    }

    public Truck AsTruck(string id, string type, Func<int, string> nameOf) => new()
    {
        Id = id,
        VehicleType = type,
        Start = nameOf(start),
        End = end is { } home ? nameOf(home) : null,
        AvailableFrom = PlantedTimes.Departure.AddMinutes(driver.Began),
        AvailableUntil = PlantedTimes.Departure.AddMinutes(driver.Now + 1),
        MaxTrips = trips,
        DrivingMinutesLeft = driver.Driven + 1,
    };
}
