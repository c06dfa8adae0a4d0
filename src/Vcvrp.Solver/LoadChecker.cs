using Vcvrp.Contracts;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.LoadChecking;
using Vcvrp.Solver.Validation;

namespace Vcvrp.Solver;

/// <summary>Says whether one load fits a vehicle and how, by the planner's rules of loading. Routes and times play no part.</summary>
public static class LoadChecker
{
    /// <summary>Returns a verdict for each of the site's vehicle types.</summary>
    /// <param name="site">Only its item types, vehicle types and gap are read.</param>
    /// <param name="load">Its destinations may be any names. They are called at in the order in which they first appear.</param>
    /// <exception cref="InvalidRequestException">The load is empty or names an unknown item type, or what is read is malformed.</exception>
    public static IReadOnlyList<LoadVerdict> Check(Site site, IReadOnlyList<OrderLine> load)
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(load);
        return Check(site, load, new SolverParameters());
    }

    internal static IReadOnlyList<LoadVerdict> Check(Site site, IReadOnlyList<OrderLine> load, SolverParameters parameters)
    {
        // The trial has a depot of its own, and no unit of it may stay behind.
        load = [.. load.Select(line => line is null ? null! : line with { Origin = null, HoldCost = null })];

        // The validator asks for a departure where a line has a due time.
        var request = new PlanRequest
        {
            BatchId = "load",
            Site = TrialLoad.AtOnePoint(site, []),
            DepartAt = DateTimeOffset.UnixEpoch,
            Orders = load,
        };
        if ((RequestValidator.Validate(request) is { Count: > 0 } errors ? errors : FaultsOf(load, site)) is { Count: > 0 } faults)
        {
            throw new InvalidRequestException(faults);
        }

        return [.. site.VehicleTypes.Select(type => new LoadJudge(new TrialLoad(site, load, type, parameters)).Judge())];
    }

    private static List<RequestError> FaultsOf(IReadOnlyList<OrderLine> load, Site site)
    {
        var (known, names) = (site.ItemTypes.Select(item => item.Id).ToHashSet(), new UnknownNames(site));
        return load.Count == 0
            ? [new("$.orders", ErrorCodes.Required, "The load is empty. Give at least one unit.")]
            :
            [
                .. load.Index().Where(line => !known.Contains(line.Item.ItemType)).DistinctBy(line => line.Item.ItemType)
                    .Take(RequestLimits.MaxErrors)
                    .Select(line => new RequestError(
                        $"$.orders[{line.Index}].itemType", ErrorCodes.UnknownReference, names.ItemType(line.Item.ItemType).Detail)),
            ];
    }
}
