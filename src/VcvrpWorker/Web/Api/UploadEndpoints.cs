using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using VcvrpWorker.Files;

namespace VcvrpWorker.Web.Api;

/// <summary>Files as people have them. One that cannot be read never becomes a message, so only its sender hears of it.</summary>
internal static class UploadEndpoints
{
    public static void MapUploads(this IEndpointRouteBuilder api)
    {
        var uploads = api.MapGroup("/uploads").WithTags("Uploads").ProducesProblem(StatusCodes.Status409Conflict);
        uploads.MapPost("/orders", OrdersAsync).Takes<OrdersUpload>("multipart/form-data")
            .WithName("uploadOrders").WithSummary("Submits a batch from JSON, CSV, TSV or xlsx.");
        uploads.MapPost("/site", SiteAsync).Takes<SiteUpload>("multipart/form-data")
            .WithName("uploadSite").WithSummary("Stores a site from JSON or xlsx.");
    }

    private static async Task<IResult> OrdersAsync(
        HttpRequest request, DispatchDesk desk, DispatchReader reader, CancellationToken cancellation)
    {
        var form = await FormFields.ReadAsync<OrdersUpload>(request);
        var orders = await form.FileAsync("orders", cancellation) ?? throw FormFields.Missing("orders");
        var site = await form.FileAsync("site", cancellation);
        var defaults = new RequestDefaults
        {
            BatchId = form.Text("batchId"),
            Revision = form.Number("revision"),
            WaveId = form.Text("waveId"),
            SiteId = form.Text("siteId"),
            DepartAt = form.Time("departAt"),
            Encoding = form.Text("encoding"),
            DateOrder = form.DateOrder("dateOrder"),
        };
        if (new[] { site is not null, defaults.SiteId is not null, form.Flag("siteOfWave") }.Count(given => given) > 1)
        {
            throw new BadHttpRequestException("Give only one of site, siteId and siteOfWave.");
        }

        if (form.Flag("siteOfWave"))
        {
            (site, defaults) = await LikeTheWaveAsync(defaults, reader, cancellation);
        }

        var read = RequestFiles.ReadRequest(orders, site, defaults);
        return read.Succeeded
            ? Writes.Answer(await desk.SubmitBatchAsync(read.Value, ArrivalOf(request, read.Warnings), cancellation))
            : Problems.Refused(read.Errors);
    }

    private static async Task<(InputFile? Site, RequestDefaults Defaults)> LikeTheWaveAsync(
        RequestDefaults defaults, DispatchReader reader, CancellationToken cancellation)
    {
        var waveId = defaults.WaveId ?? throw FormFields.Missing("waveId");
        if (await reader.WaveAsync(waveId, cancellation) is not { NewestPlan: { } newest } wave
            || await reader.PlanAsync(newest.PlanId, cancellation) is not { Request: var planned })
        {
            throw new BadHttpRequestException($"Wave '{waveId}' has no plan to take a site from. Give a site file or a stored site.");
        }

        var own = wave.SiteId is null
            ? new InputFile("site.json", JsonSerializer.SerializeToUtf8Bytes(planned.Site, ContractJson.Default.Site!))
            : null;
        return (own, defaults with { SiteId = wave.SiteId, DepartAt = defaults.DepartAt ?? planned.DepartAt });
    }

    private static async Task<IResult> SiteAsync(
        HttpRequest request, DispatchDesk desk, DispatchReader reader, CancellationToken cancellation)
    {
        var form = await FormFields.ReadAsync<SiteUpload>(request);
        var siteId = form.Text("siteId") ?? throw FormFields.Missing("siteId");
        var read = RequestFiles.ReadSite(await form.FileAsync("site", cancellation) ?? throw FormFields.Missing("site"));
        if (!read.Succeeded)
        {
            return Problems.Refused(read.Errors);
        }

        var revision = form.Number("revision") ?? (await reader.SiteAsync(siteId, cancellation))?.Revision + 1;
        var update = new SiteUpdated { SiteId = siteId, Revision = revision, Site = read.Value };
        return Writes.Answer(await desk.UpdateSiteAsync(update, ArrivalOf(request, read.Warnings), cancellation));
    }

    private static Arrival ArrivalOf(HttpRequest request, IReadOnlyList<string> warnings) =>
        new() { Warnings = warnings, Origin = Writes.OriginOf(request) };
}
