using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Reads orders and sites from the files that people have. What it returns has passed <see cref="RequestValidator"/>.</summary>
internal static class RequestFiles
{
    public static ReadResult<PlanRequest> ReadRequest(InputFile orders, InputFile? site, RequestDefaults defaults)
    {
        var log = new FaultLog();
        var parsedSite = site is null ? null : ParseSite(site, defaults, defaults.DepartAt, log);
        var known = parsedSite?.Value ?? defaults.StoredSite;
        if ((site is not null && parsedSite is null)
            || ParseRequest(orders, known, defaults.InZone(known?.TimeZone), log) is not { } parsed)
        {
            return log.Result<PlanRequest>(null);
        }

        var request = Complete(parsed.Value, parsedSite?.Value, defaults, log);
        log.AddValidation(RequestValidator.Validate(request).Select(error => error with { Path = Locate(error.Path) }));
        return log.Result(request) with { Locate = Locate };

        string Locate(string path) =>
            parsedSite is not null && path.StartsWith("$.site.", StringComparison.Ordinal) ? parsedSite.Locate(path) : parsed.Locate(path);
    }

    public static ReadResult<Site> ReadSite(InputFile file, RequestDefaults? defaults = null)
    {
        var log = new FaultLog();
        var parsed = ParseSite(file, defaults ?? new(), departure: null, log);
        if (parsed is not null)
        {
            var errors = RequestValidator.Validate(new SiteUpdated { SiteId = "site", Site = parsed.Value });
            log.AddValidation(errors.Select(error => error with { Path = parsed.Locate(error.Path) }));
        }

        return log.Result(parsed?.Value);
    }

    /// <summary>Whether <see cref="RequestDefaults.StoredSite"/> could make a difference to this file.</summary>
    public static bool NeedsStoredSite(InputFile file, RequestDefaults defaults) =>
        defaults.LocalDepartAt is not null || OpenedFile.Open(file, defaults, new())?.HoldsTables == true;

    private static Parsed<Site>? ParseSite(InputFile file, RequestDefaults defaults, DateTimeOffset? departure, FaultLog log)
    {
        var opened = OpenedFile.Open(file, defaults, log);
        var parsed = opened?.ReadSite();
        return parsed is not null && opened!.HoldsTables ? SiteZones.Complete(parsed, departure, log) : parsed;
    }

    private static PlanRequest Complete(PlanRequest request, Site? site, RequestDefaults defaults, FaultLog log)
    {
        var carried = site ?? (defaults.SiteId is null ? request.Site : null);
        var timeZone = defaults.TimeZone ?? (carried ?? defaults.StoredSite)?.TimeZone;
        return request with
        {
            BatchId = defaults.BatchId ?? request.BatchId,
            Revision = defaults.Revision ?? request.Revision,
            WaveId = defaults.WaveId ?? request.WaveId,
            DepartAt = SiteZones.Departure(defaults, timeZone, log) ?? request.DepartAt,
            Site = carried,
            SiteId = site is null ? defaults.SiteId ?? request.SiteId : null,
            Orders = (defaults.LateCost ?? defaults.HoldCost) is not null && request.Orders is { } lines
                ? [.. lines.Select(line => WithCosts(line, defaults))]
                : request.Orders,
            Options = request.Options?.OverriddenBy(defaults.Options) ?? defaults.Options,
        };
    }

    private static OrderLine WithCosts(OrderLine line, RequestDefaults defaults) => line switch
    {
        { DueBy: not null, LateCost: null } => line with { LateCost = defaults.LateCost },
        { DueBy: null, HoldCost: null, Priority: null or <= 0 } => line with { HoldCost = defaults.HoldCost },
        _ => line,
    };

    private static Parsed<PlanRequest>? ParseRequest(InputFile file, Site? site, RequestDefaults defaults, FaultLog log)
    {
        if (OpenedFile.Open(file, defaults, log) is not { } opened)
        {
            return null;
        }

        if (!opened.IsBenchmark && defaults.Vrplib != new VrplibOptions())
        {
            log.Error(
                file.Name, FaultCodes.Conflict, "--split, --open, --vehicles and --round are for VRPLIB files. Change the site instead.");
        }

        if (!opened.HoldsTables && defaults.Columns.Count + defaults.Only.Count > 0)
        {
            log.Error(file.Name, FaultCodes.Conflict,
                "This is not a table, so it has no columns or rows to choose. Leave out --column and --only.");
        }

        return !opened.HoldsTables ? opened.ReadRequest()
            : opened.ReadTables() is { } tables ? OrderTables.Read(file.Name, tables, site, defaults, log)
            : null;
    }
}
