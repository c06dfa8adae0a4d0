using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>What is proven about a plan, in a dispatcher's words. The page has the same in <c>plan/quality.js</c>.</summary>
/// <param name="Verdict">Two or three words.</param>
/// <param name="Proof">Sentences, whose figures are rounded so that they claim less than is proven, never more.</param>
internal sealed record PlanQuality(string Verdict, params string[] Proof)
{
    /// <summary>Above this, a gap says more about the bound than about the plan, and would be mistaken for waste.</summary>
    private const double WidestGapQuoted = 0.05;

    /// <summary>Null where nothing is proven.</summary>
    public static PlanQuality? Of(Plan plan)
    {
        var kept = KeptTrips(plan);
        if (plan.Summary.Optimal)
        {
            return new("Best possible", kept is null ? "No plan is better." : $"No plan that keeps the {kept} trips is better.");
        }

        if (plan.Summary is not { LowerBound: { } bound, Gap: { } gap })
        {
            return null;
        }

        // The plan does not say whether it was to have the fewest vehicles, and this holds under either objective.
        var noRival = $"No plan that {(kept is null ? "" : $"keeps the {kept} trips and ")}delivers as much with no more vehicles";
        if (gap <= WidestGapQuoted)
        {
            var saving = Math.Ceiling(Math.Round(gap * 1e6) / 1000) / 10;
            return new("Near the cheapest", gap > 0 ? $"{noRival} saves over {saving:0.0}%." : $"{noRival} saves anything.");
        }

        var floor = bound >= 100 ? Math.Floor(bound) : Math.Floor(bound * 100) / 100;
        var (verdict, outlook) = plan.Summary.Algorithm == Algorithm.DpmMst
            ? ("Quick plan", "A search often finds a cheaper plan.")
            : ("Best found", "This plan may already be the best.");
        return new(verdict, $"{noRival} costs under {floor:#,0.##}.", $"That is a floor, not a saving to expect. {outlook}");
    }

    private static string? KeptTrips(Plan plan) =>
        (plan.Trips.Any(trip => trip.Dispatched), plan.Trips.Any(trip => trip.Pinned == true)) switch
        {
            (true, true) => "dispatched and pinned",
            (true, false) => "dispatched",
            (false, true) => "pinned",
            _ => null,
        };
}
