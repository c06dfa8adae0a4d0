using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Files;
using Vcvrp.Solver;

namespace VcvrpWorker.Web.Api;

/// <summary>Files as people have them. One that cannot be read never becomes a message, so only its sender hears of it.</summary>
internal static class UploadEndpoints
{
    private const string Form = "multipart/form-data";

    public static void MapUploads(this IEndpointRouteBuilder api)
    {
        var uploads = api.MapGroup("/uploads").WithTags("Uploads");
        uploads.MapPost("/orders", OrdersAsync).Takes<OrdersUpload>(Form).ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("uploadOrders").WithSummary("Submits a batch from JSON or a table.");
        uploads.MapPost("/orders/preview", PreviewAsync).Accepts<OrdersUpload>(Form)
            .WithMetadata(new RequestSizeLimitAttribute(RequestLimits.MaxBytes)).ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .WithName("previewOrders").WithSummary("Shows how a file of orders would be read, even one that would be refused.");
        uploads.MapPost("/site", SiteAsync).Takes<SiteUpload>(Form).ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("uploadSite").WithSummary("Stores a site from JSON or a workbook.");
    }

    private static async Task<IResult> OrdersAsync(
        HttpRequest request, bool? dryRun, DispatchDesk desk, DispatchReader reader, WaveSiteReader waves, RejectionWording rejections,
        CancellationToken cancellation)
    {
        var form = await FormFields.ReadAsync<OrdersUpload>(request);
        var read = await ReadOrdersAsync(form, reader, waves, cancellation);
        if (!read.Succeeded)
        {
            return Problems.Refused(read.Errors);
        }

        var arrival = ArrivalOf(request, read.Warnings) with { DryRun = form.Flag("dryRun") || dryRun == true };
        var receipt = await desk.SubmitBatchAsync(read.Value, arrival, cancellation);
        var traced = UploadRows.Trace(receipt.Errors, read.Locate);
        if (!arrival.DryRun && !traced.SequenceEqual(receipt.Errors))
        {
            await rejections.RewordAsync(read.Value.BatchId, receipt.Errors, traced, cancellation);
        }

        return Writes.Answer(receipt with { Errors = traced }, isDryRun: arrival.DryRun);
    }

    private static async Task<UploadPreview> PreviewAsync(
        HttpRequest request, DispatchReader reader, WaveSiteReader waves, CancellationToken cancellation) =>
        UploadPreview.Of(await ReadOrdersAsync(await FormFields.ReadAsync<OrdersUpload>(request), reader, waves, cancellation));

    private static async Task<ReadResult<PlanRequest>> ReadOrdersAsync(
        FormFields form, DispatchReader reader, WaveSiteReader waves, CancellationToken cancellation)
    {
        var orders = await form.FileAsync("orders", cancellation) ?? throw FormFields.Missing("orders");
        var site = await form.FileAsync("site", cancellation);
        var defaults = DefaultsOf(form) with
        {
            BatchId = form.Text("batchId"),
            Revision = form.Number("revision"),
            WaveId = form.Text("waveId"),
            SiteId = form.Text("siteId"),
            LateCost = form.Amount("lateCost", RequestLimits.MaxCost),
            HoldCost = form.Amount("holdCost", RequestLimits.MaxCost),
            Sheet = form.Text("sheet"),
            Columns = form.Each("column", OrderColumns.ParseChoice, OrderColumns.ChoiceForm),
            Only = form.Each("only", RowCondition.Parse, RowCondition.Form),
            Vrplib = new()
            {
                Split = form.Flag("split"),
                Open = form.Flag("open"),
                Vehicles = form.Number("vehicles", least: 1),
                Rounding = form.Choice<Rounding>("round"),
            },
        };
        if (new[] { site is not null, defaults.SiteId is not null, form.Flag("siteOfWave") }.Count(given => given) > 1)
        {
            throw new BadHttpRequestException("Give only one of site, siteId and siteOfWave.");
        }

        if (form.Flag("siteOfWave"))
        {
            (site, defaults) = await LikeTheWaveAsync(defaults, waves, cancellation);
        }

        var stored = defaults.SiteId is { } siteId ? await reader.SiteAsync(siteId, cancellation) : null;
        return RequestFiles.ReadRequest(orders, site, defaults with { StoredSite = stored?.Site }).InFormTerms();
    }

    private static async Task<(InputFile? Site, RequestDefaults Defaults)> LikeTheWaveAsync(
        RequestDefaults defaults, WaveSiteReader waves, CancellationToken cancellation)
    {
        var waveId = defaults.WaveId ?? throw FormFields.Missing("waveId");
        var wave = await waves.TermsAsync(waveId, cancellation)
            ?? throw new BadHttpRequestException($"Wave '{waveId}' has no orders to take a site from. Give a site file or a stored site.");
        var own = wave.SiteId is null
            ? new InputFile("site.json", JsonSerializer.SerializeToUtf8Bytes(wave.Site, ContractJson.Default.Site!))
            : null;
        var departAt = defaults.DepartAt ?? (defaults.LocalDepartAt is null ? wave.DepartAt : null);
        return (own, defaults with { SiteId = wave.SiteId, DepartAt = departAt });
    }

    private static async Task<IResult> SiteAsync(
        HttpRequest request, DispatchDesk desk, DispatchReader reader, CancellationToken cancellation)
    {
        var form = await FormFields.ReadAsync<SiteUpload>(request);
        var siteId = form.Text("siteId") ?? throw FormFields.Missing("siteId");
        var file = await form.FileAsync("site", cancellation) ?? throw FormFields.Missing("site");
        var read = RequestFiles.ReadSite(file, DefaultsOf(form)).InFormTerms();
        if (!read.Succeeded)
        {
            return Problems.Refused(read.Errors);
        }

        var revision = form.Number("revision") ?? (await reader.SiteAsync(siteId, cancellation))?.Revision + 1;
        var update = new SiteUpdated { SiteId = siteId, Revision = revision, Site = read.Value };
        return Writes.Answer(await desk.UpdateSiteAsync(update, ArrivalOf(request, read.Warnings), cancellation));
    }

    /// <summary>The fields of a <see cref="FileUpload"/>.</summary>
    private static RequestDefaults DefaultsOf(FormFields form)
    {
        var local = IsoTime.ParseLocal(form.Text("departAt") ?? "");
        var departAt = local is null ? form.Time("departAt") : null;
        return new()
        {
            DepartAt = departAt,
            LocalDepartAt = form.Flag("localDeparture") && departAt is { Year: > 1 and < 9999 } typed ? typed.DateTime : local,
            TimeZone = form.Zone("timeZone"),
            Encoding = form.Text("encoding"),
            DateOrder = form.Choice<DateOrder>("dateOrder"),
            DecimalMark = form.Choice<DecimalMark>("decimal"),
        };
    }

    private static Arrival ArrivalOf(HttpRequest request, IReadOnlyList<string> warnings) =>
        new() { Warnings = warnings, Origin = Writes.OriginOf(request) };
}
