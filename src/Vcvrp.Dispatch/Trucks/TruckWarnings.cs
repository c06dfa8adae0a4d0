using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Trucks;

internal static class TruckWarnings
{
    /// <summary>Each wave that is named costs a version, and a day may have been tried out in hundreds of waves.</summary>
    public const int MostWaves = 5;

    private const int MostTrucks = 20;
    private const string Lead = "Booked twice: ";

    /// <summary>The plan with a sentence for each other wave, in place of those that it had from an earlier version.</summary>
    public static Plan Renew(Plan plan, IReadOnlyList<TruckBookingRow> elsewhere, PlanRequest request)
    {
        var sentences = elsewhere.OrderBy(booking => booking.WaveId, StringComparer.Ordinal)
            .ThenBy(booking => booking.Truck, StringComparer.Ordinal)
            .GroupBy(booking => booking.WaveId, (waveId, bookings) =>
                $"{Lead}wave '{waveId}' also has {Name([.. bookings])}. Put the orders into one wave, or let one of the two leave later.")
            .ToList();
        if (sentences.Count == MostWaves)
        {
            sentences.Add($"{Lead}there may be more such waves, since only {MostWaves} are named.");
        }

        return plan with { Warnings = [.. sentences, .. plan.Warnings.Where(text => !text.StartsWith(Lead, StringComparison.Ordinal))] };

        string Name(List<TruckBookingRow> bookings) =>
            string.Join(", ", bookings.Take(MostTrucks).Select(Describe))
            + (bookings.Count > MostTrucks ? $", and {bookings.Count - MostTrucks} more of this plan's trucks" : "");

        string Describe(TruckBookingRow booking) => $"truck '{booking.Truck}' from {Show(booking.StartsAt)} to {Show(booking.EndsAt)}";

        string Show(DateTime stored) =>
            Wording.Time(new DateTimeOffset(stored.Ticks, TimeSpan.Zero).ToOffset(request.DepartAt?.Offset ?? TimeSpan.Zero), request.Site);
    }
}
