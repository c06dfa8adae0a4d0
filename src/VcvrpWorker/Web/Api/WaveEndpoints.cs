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
                await reader.WaveAsync(waveId, cancellation) is { } wave
                    ? Results.Ok(wave)
                    : Problems.NotFound($"There is no wave '{waveId}'. Look for it in the list of waves."))
            .Produces<WaveOverview>().ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("getWave").WithSummary("Gives a wave's state, batches, newest plan and rejections.");

        waves.MapGet("/rejections", ([AsParameters] Paging paging, DispatchReader reader, CancellationToken cancellation) =>
                paging.ReadAsync((skip, take) => reader.RejectionsAsync(skip, take, cancellation)))
            .WithName("listRejections").WithSummary("Lists every refusal of a batch, newest first.");
    }
}
