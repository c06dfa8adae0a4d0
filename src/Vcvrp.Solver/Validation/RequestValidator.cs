using Vcvrp.Contracts;
using Vcvrp.Solver.Validation;

namespace Vcvrp.Solver;

/// <summary>
/// Finds every fault of an inbound document. An order for an unknown destination or item type is not one: it is left unassigned.
/// </summary>
public static class RequestValidator
{
    private const double MaxStability = 100;

    /// <summary>What depends on a stored site is judged once the request carries that site in place of its name.</summary>
    public static IReadOnlyList<RequestError> Validate(PlanRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        var errors = new ErrorList();
        errors.Id("batchId", request.BatchId);
        errors.Number("revision", request.Revision, least: 1);
        if (request.WaveId is not null)
        {
            errors.Id("waveId", request.WaveId);
        }

        CheckSiteOrItsName(errors, request.Site, request.SiteId, isRequired: request.Orders is not []);
        CheckDeparture(errors, request);
        OrderRules.Check(errors, request);
        CheckOptions(errors, request.Options);
        return errors.Errors;
    }

    public static IReadOnlyList<RequestError> Validate(SiteUpdated update)
    {
        ArgumentNullException.ThrowIfNull(update);
        var errors = new ErrorList();
        errors.Id("siteId", update.SiteId);
        errors.Number("revision", update.Revision, least: 1);
        if (update.Site is null)
        {
            errors.Add("site", ErrorCodes.Required, $"site is missing. Give the master data.");
        }
        else
        {
            CheckSite(errors, update.Site);
        }

        return errors.Errors;
    }

    public static IReadOnlyList<RequestError> Validate(ReplanRequested replan)
    {
        ArgumentNullException.ThrowIfNull(replan);
        var errors = new ErrorList();
        errors.Id("waveId", replan.WaveId);
        CheckOptions(errors, replan.Options);
        return errors.Errors;
    }

    /// <summary>What depends on the wave is judged by the store that has it.</summary>
    public static IReadOnlyList<RequestError> Validate(WaveAmended amendment)
    {
        ArgumentNullException.ThrowIfNull(amendment);
        var errors = new ErrorList();
        AmendmentRules.Check(errors, amendment);
        CheckSiteOrItsName(errors, amendment.Site, amendment.SiteId, isRequired: false);
        return errors.Errors;
    }

    private static void CheckSiteOrItsName(ErrorList errors, Site? site, string? siteId, bool isRequired)
    {
        if (siteId is not null && errors.Id("siteId", siteId) && site is not null)
        {
            errors.Add("siteId", ErrorCodes.Conflict, $"Both site and siteId '{siteId}' are given. Keep one of them.");
        }

        if (site is not null)
        {
            CheckSite(errors, site);
        }
        else if (siteId is null && isRequired)
        {
            errors.Add("site", ErrorCodes.Required, $"There is no site. Give the master data as site, or a stored site's name as siteId.");
        }
    }

    private static void CheckSite(ErrorList errors, Site site)
    {
        using var step = errors.Enter("site");
        var vehicleTypes = FleetRules.Check(errors, site);
        var places = new PlaceReferences(errors, site, LocationRules.Check(errors, site, vehicleTypes));
        DepotRules.Check(errors, site, places);
        NetworkRules.Check(errors, site);
        TruckRules.Check(errors, site, vehicleTypes, places);
        TimeZoneRules.Check(errors, site);
    }

    private static void CheckDeparture(ErrorList errors, PlanRequest request)
    {
        errors.StartTime("departAt", request.DepartAt);
        if (request is not { DepartAt: null, Orders.Count: > 0 and <= RequestLimits.MaxLines })
        {
            return;
        }

        if (WhyTimed(request) is { } timed)
        {
            errors.Add("departAt", ErrorCodes.Required,
                $"departAt is missing, and {timed}. Say when vehicles leave the depot, such as 2030-01-07T06:00:00+01:00.");
        }
    }

    private static string? WhyTimed(PlanRequest request)
    {
        return First("an order", request.Orders, line => line?.DueBy is not null ? "dueBy" : line?.ReadyAt is not null ? "readyAt" : null)
            ?? First("a location", request.Site?.Locations, place => place?.Windows?.Count > 0 ? "windows" : null)
            ?? First("a location", request.Site?.Locations, OpeningHoursRules.FieldInUse)
            ?? First("a vehicle type", request.Site?.VehicleTypes, VehicleTimeRules.FieldThatNeedsADeparture)
            ?? (request.Site?.Trucks?.Count > 0 ? "the site has trucks" : null);

        static string? First<T>(string owner, IEnumerable<T?>? entries, Func<T?, string?> timedField) =>
            entries?.Select(timedField).FirstOrDefault(field => field is not null) is { } field ? $"{owner} has {field}" : null;
    }

    private static void CheckOptions(ErrorList errors, PlanOptions? options)
    {
        if (options is null)
        {
            return;
        }

        using var step = errors.Enter("options");
        if (options.Objective is not (null or Objective.Cost or Objective.Vehicles))
        {
            errors.Add("objective", ErrorCodes.OutOfRange, $"{options.Objective} is not an objective. Give 'cost' or 'vehicles'.");
        }

        if (options.Algorithm is not (null or Algorithm.Search or Algorithm.DpmMst))
        {
            errors.Add("algorithm", ErrorCodes.OutOfRange, $"{options.Algorithm} is not an algorithm. Give 'search' or 'dpm-mst'.");
        }

        errors.Number("k", options.K, most: RequestLimits.MaxItemTypes);
        errors.Number("timeLimitSeconds", options.TimeLimitSeconds, least: 0.001, most: RequestLimits.MaxTimeLimitSeconds);
        errors.Number("iterations", options.Iterations);
        errors.Number("stability", options.Stability, most: MaxStability);
    }
}
