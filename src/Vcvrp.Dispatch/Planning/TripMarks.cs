using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Planning;

internal static class TripMarks
{
    /// <summary>A trip of some plan that has not left, or has been recalled, marked as it is now.</summary>
    public static Trip Open(Trip trip, bool isPinned) => trip with { Dispatched = false, Pinned = isPinned ? true : null };
}
