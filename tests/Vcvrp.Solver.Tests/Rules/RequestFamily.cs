using System.Collections.Concurrent;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>The seeded requests that a property is held to.</summary>
public enum RequestFamily
{
    /// <summary>Those of <see cref="RandomRequests"/>, in which no unit is in the way of one in another lane.</summary>
    Routing,

    /// <summary>The same with the vehicles of <see cref="RandomLoading"/>.</summary>
    Loading,

    /// <summary>Either of those, with the rules of time of <see cref="RandomHours"/>.</summary>
    Hours,

    /// <summary>Any of those, with lines that may be held.</summary>
    Holding,

    /// <summary>Any of those, with the depots and trucks of <see cref="RandomTrucks"/>. No exact method covers them.</summary>
    Trucks,
}

internal static class RequestFamilies
{
    private const int EnoughDecided = 3;
    private static readonly ConcurrentDictionary<(RequestFamily, int), Score> Optima = [];

    /// <summary>The loading rules are many, and some seldom bind.</summary>
    public static IEnumerable<int> SeedsToEnumerate(this RequestFamily family) =>
        Enumerable.Range(1, family switch { RequestFamily.Loading => 500, RequestFamily.Holding => 60, _ => 200 });

    /// <summary>The families that build on the others get half as many, to keep the suite quick.</summary>
    public static IEnumerable<int> Seeds(this RequestFamily family, int first, int count) =>
        Enumerable.Range(first, family is RequestFamily.Holding or RequestFamily.Trucks ? count / 2 : count);

    /// <summary>Small enough for <see cref="Enumeration"/>, which takes far longer over a route with hours.</summary>
    public static PlanRequest Tiny(this RequestFamily family, int seed) => family.Equip(
        family switch
        {
            RequestFamily.Hours or RequestFamily.Holding => RandomRequests.Of(seed, destinations: 2 + (seed % 2), lines: 4, units: 6),
            RequestFamily.Trucks => RandomRequests.Of(seed, destinations: 3, lines: 3, units: 4),
            _ => RandomRequests.Tiny(seed),
        },
        seed);

    public static PlanRequest Medium(this RequestFamily family, int seed) => family.Equip(RandomRequests.Medium(seed), seed);

    public static PlanRequest OfSize(this RequestFamily family, int seed, int destinations) =>
        family.Equip(RandomRequests.Of(seed, destinations, lines: 2 * destinations, units: 4 * destinations), seed);

    /// <summary>Of the tiny request.</summary>
    public static Score Optimum(this RequestFamily family, int seed) =>
        Optima.GetOrAdd((family, seed), _ => Enumeration.Best(family.Tiny(seed)));

    /// <summary>A property says nothing of a rule that never binds, so each must decide the optimum of some enumerated requests.</summary>
    /// <param name="family">Whose tiny requests are tried.</param>
    /// <param name="otherOptimum">Null for a request to which the change makes no difference.</param>
    public static void AssertDecides(this RequestFamily family, Func<PlanRequest, Score?> otherOptimum)
    {
        var decided = family.SeedsToEnumerate().Where(seed => otherOptimum(family.Tiny(seed)) is { } other
            && family.Optimum(seed) is var best && (best.IsBetterThan(other) || other.IsBetterThan(best)));

        Assert.Equal(EnoughDecided, decided.Take(EnoughDecided).Count());
    }

    /// <summary>Likewise, for a change to the request.</summary>
    public static void AssertChangeDecides(this RequestFamily family, Func<PlanRequest, PlanRequest> change) => family.AssertDecides(
        request => change(request) is var other && other.ToJson() != request.ToJson() ? Enumeration.Best(other) : null);

    private static PlanRequest Equip(this RequestFamily family, PlanRequest request, int seed) => family switch
    {
        RequestFamily.Routing => request,
        RequestFamily.Loading => RandomLoading.Equip(request, seed),
        RequestFamily.Holding => new RandomTrucks(seed).WithHolding(((RequestFamily)(seed % 3)).Equip(request, seed)),
        RequestFamily.Trucks => new RandomTrucks(seed).Apply(request),
        _ => new RandomHours(seed).Apply(seed % 5 < 2 ? RandomLoading.Equip(request, seed) : request),
    };
}
