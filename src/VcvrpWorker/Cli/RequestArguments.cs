using System.CommandLine;
using Vcvrp.Contracts;
using Vcvrp.Files;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

/// <summary>The file of orders and how to read it, the same for every command that takes one.</summary>
internal sealed class RequestArguments
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A request as JSON, orders as CSV, TSV or a workbook, or a VRPLIB or Solomon problem. - is standard input.",
    };

    private readonly TextOption site = new("--site", "FILE", "The site, as JSON or a workbook. Replaces any in FILE.");
    private readonly TextOption departAt = new(
        "--depart-at", "TIME", "When vehicles leave, such as 2030-01-07T06:00+01:00. A site with a time zone needs no offset.");
    private readonly TextOption timeZone = TimeZoneOption();
    private readonly TextOption lateCost = new(
        "--late-cost", "COST", "Let units go after their due date, at this cost for each, unless their line has its own.");
    private readonly TextOption holdCost = new(
        "--hold-cost",
        "COST",
        "Let units wait for a later wave, at this cost for each, unless their line has a due date, a priority or its own.");
    private readonly TextOption batchId = new("--batch-id", "ID", "The batch's key. For a table the default is the file's name.");
    private readonly TextOption revision = new("--revision", "N", "A higher revision replaces the batch of the same key.");
    private readonly TextOption waveId = new("--wave-id", "ID", "The wave that the batch is planned with.");
    private readonly TextOption siteId = new("--site-id", "ID", "The name of a stored site, in place of --site.");
    private readonly TableOptions table = new();
    private readonly Option<bool> split = new("--split") { Description = "VRPLIB: a customer may be served by several vehicles." };
    private readonly Option<bool> open = new("--open") { Description = "VRPLIB: vehicles do not return to the depot." };
    private readonly TextOption vehicles = new("--vehicles", "N", "VRPLIB: how many vehicles there are.");
    private readonly TextOption round = new("--round", "none|nearest|up|dimacs", "VRPLIB: how legs are rounded.");
    private readonly bool forStore;

    /// <param name="command">Gets the argument and the options.</param>
    /// <param name="forStore">The request goes to a worker, which has waves, revisions and stored sites.</param>
    public RequestArguments(Command command, bool forStore = false)
    {
        this.forStore = forStore;
        command.Arguments.Add(file);
        Option[] stored = forStore ? [revision, waveId, siteId] : [];
        Option[] options = [site, departAt, timeZone, lateCost, holdCost, batchId, .. stored, .. table.All, split, open, vehicles, round];
        foreach (var option in options)
        {
            command.Options.Add(option);
        }
    }

    public static TextOption TimeZoneOption() => new(
        "--time-zone", "ZONE", "The site's time zone, such as Europe/Berlin: that of opening hours, and of times with no offset.");

    public string?[] Paths(ParseResult parsed) => [parsed.GetRequiredValue(file), site.Text(parsed)];

    /// <summary>A valid request and the reader's warnings. Throws <see cref="BadInputException"/> with every fault otherwise.</summary>
    public (PlanRequest Request, IReadOnlyList<string> Warnings) Read(ParseResult parsed, PlanOptions? overrides = null)
    {
        var defaults = Defaults(parsed) with { Options = overrides };
        return Read(parsed, DiskFiles.Read(parsed.GetRequiredValue(file)), defaults);
    }

    /// <summary>As <see cref="Read(ParseResult, PlanOptions?)"/>, but with the names and the time zone of the stored site.</summary>
    public async Task<(PlanRequest Request, IReadOnlyList<string> Warnings)> ReadAsync(
        ParseResult parsed, PlanOptions? overrides, Func<string, Task<Site?>> findSite)
    {
        var defaults = Defaults(parsed) with { Options = overrides };
        var orders = DiskFiles.Read(parsed.GetRequiredValue(file));
        return defaults.SiteId is { } id && site.Text(parsed) is null && RequestFiles.NeedsStoredSite(orders, defaults)
            ? Read(parsed, orders, defaults with { StoredSite = await findSite(id) })
            : Read(parsed, orders, defaults);
    }

    private (PlanRequest Request, IReadOnlyList<string> Warnings) Read(ParseResult parsed, InputFile orders, RequestDefaults defaults)
    {
        var sitePath = site.Text(parsed);
        if (sitePath is not null && defaults.SiteId is not null)
        {
            throw new BadInputException("Both --site and --site-id are given. Keep one.");
        }

        var result = RequestFiles.ReadRequest(orders, sitePath is null ? null : DiskFiles.Read(sitePath), defaults);
        if (!result.Succeeded)
        {
            var errors = result.Errors.Select(error => WithOption(error, "$.site", site))
                .Select(error => WithOption(error, "$.departAt", departAt));
            throw new BadInputException($"{orders.Name} was refused.", [.. errors], result.Warnings);
        }

        var lack = result.Value.SiteId is { } named ? $"names the stored site \"{named}\"" : "has no site";
        return result.Value.Site is null && !forStore
            ? throw new BadInputException($"{orders.Name} {lack}. Give its file with --site.")
            : (result.Value, result.Warnings);
    }

    private static RequestError WithOption(RequestError error, string path, Option option) =>
        error.Path == path && error.Code == FaultCodes.Required
            ? error with { Message = $"{error.Message} Or give {option.Name}." }
            : error;

    private RequestDefaults Defaults(ParseResult parsed) => table.Read(parsed) with
    {
        BatchId = batchId.Text(parsed),
        Revision = revision.Whole(parsed, least: 1),
        WaveId = waveId.Text(parsed),
        SiteId = siteId.Text(parsed),
        DepartAt = departAt.LocalTime(parsed) is null ? departAt.Time(parsed) : null,
        LocalDepartAt = departAt.LocalTime(parsed),
        TimeZone = timeZone.Zone(parsed),
        LateCost = lateCost.Number(parsed, least: 0, most: RequestLimits.MaxCost),
        HoldCost = holdCost.Number(parsed, least: 0, most: RequestLimits.MaxCost),
        Vrplib = new()
        {
            Split = parsed.GetValue(split),
            Open = parsed.GetValue(open),
            Vehicles = vehicles.Whole(parsed, least: 1),
            Rounding = (Rounding?)round.Choice(parsed, typeof(Rounding)),
        },
    };
}
