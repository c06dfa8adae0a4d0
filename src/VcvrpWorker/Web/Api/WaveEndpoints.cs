using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;

namespace VcvrpWorker.Web.Api;

/// <summary>Ids go in the query, because no path survives all of them: clients and proxies rewrite <c>..</c> and <c>%2F</c>.</summary>
internal static class WaveEndpoints
{
    public static string AddressOf(string waveId) => $"/api/wave?waveId={Uri.EscapeDataString(waveId)}";

    public static void MapWaves(this IEndpointRouteBuilder api)
    {
        var waves = api.MapGroup("").WithTags("Waves");
        waves.MapGet("/waves", (string? search, [AsParameters] Paging paging, DispatchReader reader, CancellationToken cancellation) =>
                paging.ReadAsync((skip, take) => reader.WavesAsync(search, skip, take, cancellation)))
            .WithName("listWaves").WithSummary("Lists waves, last changed first. A search is any part of a wave, batch, order or VIN.");

        waves.MapGet("/wave", async (string waveId, DispatchReader reader, CancellationToken cancellation) =>
                await reader.WaveAsync(waveId, cancellation) is { } wave ? Results.Ok(wave) : Missing(waveId))
            .Produces<WaveOverview>().ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("getWave").WithSummary("Gives a wave's state, batches, newest plan and rejections.");

        waves.MapGet("/history", HistoryAsync).Produces<Paged<HistoryEntry>>().ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("getHistory").WithSummary("Lists a wave's versions with what led to each and what it did to the cost, newest first.");

        waves.MapGet("/trip", async (string waveId, string tripId, DispatchReader reader, CancellationToken cancellation) =>
                await reader.TripAsync(waveId, tripId, cancellation) is { } trip
                    ? Results.Ok(trip)
                    : Problems.NotFound($"No version of a wave '{waveId}' has a trip '{tripId}'. Look for it in the wave's plan."))
            .Produces<TripSuccessor>().ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("findTrip").WithSummary("Leads from a trip of any version to itself or its latest successor.");

        waves.MapGet("/batch", async (string batchId, DispatchReader reader, CancellationToken cancellation) =>
                await reader.BatchAsync(batchId, cancellation) is { } batch
                    ? Results.Json(batch, ContractJson.Default.PlanRequest)
                    : Problems.NotFound($"No batch '{batchId}' is stored. Search the list of waves for it, or look among the rejections."))
            .Produces<OrderBatchReceived>().ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("getBatch").WithSummary("Gives a stored batch, to be edited and sent again with a higher revision.");

        waves.MapGet("/rejections", ([AsParameters] Paging paging, DispatchReader reader, CancellationToken cancellation) =>
                paging.ReadAsync((skip, take) => reader.RejectionsAsync(skip, take, cancellation)))
            .WithName("listRejections").WithSummary("Lists every refusal of a batch, newest first.");
    }

    private static async Task<IResult> HistoryAsync(
        string waveId, [AsParameters] Paging paging, DispatchReader reader, CancellationToken cancellation) =>
        await paging.FindAsync((skip, take) => reader.HistoryAsync(waveId, skip, take, cancellation)) is { } history
            ? Results.Ok(history)
            : Missing(waveId);

    private static IResult Missing(string waveId) => Problems.NotFound($"There is no wave '{waveId}'. Look for it in the list of waves.");
}
