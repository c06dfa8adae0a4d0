using Vcvrp.Contracts;

namespace Vcvrp.Solver.Timing;

/// <summary>An activity of a schedule whose times are still open.</summary>
/// <param name="Previous">Null for the first.</param>
/// <param name="Activity">A wait only at the start of a duty; any other is whatever lies between steps.</param>
/// <param name="Length">Of a pause, the least.</param>
/// <param name="NotBefore">Its earliest start.</param>
/// <param name="IncludesWork">A break that counts from the end of the last drive.</param>
internal sealed record Step(Step? Previous, TripActivity Activity, long Length, long NotBefore = 0, bool IncludesWork = false)
{
    /// <summary>Its latest start at the same cost.</summary>
    public long NotAfter { get; init; } = long.MaxValue;

    public bool IsWork => Activity is TripActivity.Drive or TripActivity.Load or TripActivity.Unload;

    /// <summary>The day so far, as one wait to the end of the last drive and another from there.</summary>
    public static Step Before(in DriverState driver)
    {
        var dayBegan = driver.DayBegan ?? driver.From;
        var toLastDrive = new Step(null, TripActivity.Wait, driver.From - driver.OffTheWheel - dayBegan, dayBegan);
        return new Step(toLastDrive, TripActivity.Wait, driver.OffTheWheel);
    }
}
