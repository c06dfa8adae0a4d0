using System.Text.Json;
using System.Text.Json.Serialization;
using Vcvrp.Dispatch.Control;
using Vcvrp.Dispatch.Intake;

namespace VcvrpWorker.Web.Api;

/// <summary>The writes that have no message on the bus.</summary>
internal static class ControlEndpoints
{
    public static void MapControl(this IEndpointRouteBuilder api)
    {
        var waves = api.MapGroup("").WithTags("Waves").ProducesProblem(StatusCodes.Status404NotFound);
        waves.MapPost("/stops", StopAsync).Takes<Stop>("application/json")
            .WithName("stopSolve").WithSummary("Ends a wave's solve now, and keeps its best plan so far.");
        waves.MapDelete("/wave", DeleteAsync).Produces(StatusCodes.Status204NoContent).ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("deleteWave").WithSummary("Deletes a wave with its batches, plans and log. Dispatched or carried units need force.");
    }

    private static async Task<IResult> StopAsync(HttpRequest request, WaveControl control, CancellationToken cancellation)
    {
        var stop = await ReadStopAsync(request, cancellation);
        return Writes.Answer(await control.StopAsync(stop.WaveId, stop.Version, cancellation), versionIsCertain: true);
    }

    private static async Task<Stop> ReadStopAsync(HttpRequest request, CancellationToken cancellation)
    {
        const string Form = """Send {"waveId": "..."}, with an optional "version" from 1, and no other field.""";
        try
        {
            return await JsonSerializer.DeserializeAsync<Stop>(request.Body, JsonSerializerOptions.Web, cancellation) switch
            {
                { WaveId: not null, Version: null or > 0 } stop => stop,
                { WaveId: not null, Version: var version } => throw new BadHttpRequestException($"version is {version}. {Form}"),
                _ => throw new BadHttpRequestException($"The body names no wave. {Form}"),
            };
        }
        catch (JsonException fault)
        {
            throw new BadHttpRequestException($"The body cannot be read at {fault.Path ?? "$"}. {Form}");
        }
    }

    private static async Task<IResult> DeleteAsync(
        string waveId, bool? force, HttpRequest request, WaveControl control, CancellationToken cancellation) =>
        await control.DeleteAsync(waveId, force == true, Writes.OriginOf(request), cancellation) is { Outcome: Outcome.Rejected } refusal
            ? Problems.Refused(refusal.Errors)
            : Results.NoContent();

    /// <param name="WaveId">The wave whose solve is to end.</param>
    /// <param name="Version">Stops only the solve for this version, which makes the stop safe to repeat.</param>
    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    internal sealed record Stop(string WaveId, int? Version = null);
}
