using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Files;
using VcvrpWorker.Web.Views;

namespace VcvrpWorker.Web.Api;

internal static class PlanEndpoints
{
    private const int LongestFileName = 60;

    /// <summary>By file extension. The report is the one with no export format.</summary>
    private static readonly Dictionary<string, (PlanFormat? Format, string ContentType)> Downloads = new()
    {
        ["json"] = (PlanFormat.Json, "application/json"),
        ["csv"] = (PlanFormat.Csv, "text/csv"),
        ["xlsx"] = (PlanFormat.Xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        ["geojson"] = (PlanFormat.GeoJson, "application/geo+json"),
        ["html"] = (null, "text/html"),
    };

    public static void MapPlans(this IEndpointRouteBuilder api)
    {
        var plans = api.MapGroup("/plans").WithTags("Plans");
        plans.MapGet("", (string waveId, [AsParameters] Paging paging, DispatchReader reader, CancellationToken cancellation) =>
                paging.ReadAsync((skip, take) => reader.VersionsAsync(waveId, skip, take, cancellation)))
            .WithName("listPlans").WithSummary("Lists the versions of a wave's plan, newest first.");

        var plan = plans.MapGroup("/{planId}").ProducesProblem(StatusCodes.Status404NotFound);
        plan.MapGet("", GetAsync).Produces<DispatchPlanReady>()
            .WithName("getPlan").WithSummary("Gives a whole plan, as DispatchPlanReady announced it.");
        plan.MapGet("/download", DownloadAsync)
            .Produces<Stream>(StatusCodes.Status200OK, "application/json", [.. Downloads.Values.Skip(1).Select(kind => kind.ContentType)])
            .WithName("downloadPlan").WithSummary($"Gives a plan as a file. The format is one of {string.Join(", ", Downloads.Keys)}.");

        // What the page draws from. It changes with the page, so it is not part of the API.
        plan.MapGet("/view", ViewAsync).ExcludeFromDescription();
    }

    private static async Task<IResult> GetAsync(Guid planId, DispatchReader reader, CancellationToken cancellation) =>
        await reader.PlanAsync(planId, cancellation) is { } stored
            ? Results.Json(stored.Plan, ContractJson.Default.DispatchPlanReady)
            : Missing(planId);

    private static async Task<IResult> ViewAsync(Guid planId, DispatchReader reader, CancellationToken cancellation) =>
        await reader.PlanAsync(planId, cancellation) is { } stored
            ? Results.Json(await ViewOfAsync(stored, reader, cancellation), ViewJson.Default.PlanView)
            : Missing(planId);

    private static async Task<IResult> DownloadAsync(Guid planId, string format, DispatchReader reader, CancellationToken cancellation)
    {
        if (!Downloads.TryGetValue(format, out var download))
        {
            throw new BadHttpRequestException($"format is '{format}'. Give one of {string.Join(", ", Downloads.Keys)}.");
        }

        if (await reader.PlanAsync(planId, cancellation) is not { } stored)
        {
            return Missing(planId);
        }

        using var file = new MemoryStream();
        if (download.Format is { } export)
        {
            PlanExport.Write(stored.Plan, stored.Request.Site, export, file, stored.Request.Orders);
        }
        else
        {
            PlanReport.Write(await ViewOfAsync(stored, reader, cancellation), file);
        }

        return Results.File(file.ToArray(), download.ContentType, $"{FileName(stored.Plan.WaveId)}-v{stored.Plan.Version}.{format}");
    }

    /// <summary>Unlike the saved plan, the view also marks the trips that have left since.</summary>
    private static async Task<PlanView> ViewOfAsync(StoredPlan stored, DispatchReader reader, CancellationToken cancellation)
    {
        var (plan, left) = (stored.Plan, stored.DispatchedTripIds.ToHashSet());
        var previous = plan.Supersedes is { } before ? await reader.PlanAsync(before, cancellation) : null;
        var marked = plan.Trips.Select(trip => left.Contains(trip.TripId) ? trip with { Dispatched = true } : trip);
        return PlanView.Of(plan with { Trips = [.. marked] }, plan.WaveId, stored.Request) with
        {
            Version = plan.Version,
            Previous = previous is { Request.Site: { } site } && plan.Changes is { } changes
                ? PlanComparison.Of(previous.Plan, site, changes)
                : null,
        };
    }

    /// <summary>Letters and digits of any script, and nothing that a header, a shell or a file system would act on.</summary>
    private static string FileName(string waveId) =>
        string.Concat(waveId.EnumerateRunes().Take(LongestFileName).Select(rune => Rune.IsLetterOrDigit(rune) ? rune : new Rune('-')))
            .Trim('-') is { Length: > 0 } name ? name : "plan";

    private static IResult Missing(Guid planId) =>
        Problems.NotFound($"No plan {planId} is stored. Its wave may have passed its retention.");
}
