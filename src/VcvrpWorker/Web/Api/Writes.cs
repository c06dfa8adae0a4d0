using System.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Solver;

namespace VcvrpWorker.Web.Api;

/// <summary>What all writes share on their way to the <see cref="DispatchDesk"/> and back.</summary>
internal static class Writes
{
    public static RouteHandlerBuilder Takes<TBody>(this RouteHandlerBuilder endpoint, string contentType) where TBody : notnull => endpoint
        .Accepts<TBody>(contentType)
        .WithMetadata(new RequestSizeLimitAttribute(RequestLimits.MaxBytes))
        .Produces<Acknowledgement>(StatusCodes.Status202Accepted)
        .Produces<Acknowledgement>(StatusCodes.Status200OK)
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity);

    public static Origin OriginOf(HttpRequest request) => new(request.Headers["X-Correlation-Id"], Activity.Current?.Id);

    /// <param name="receipt">What became of the write.</param>
    /// <param name="versionIsCertain">For a write that a solve under way must heed, as it must an amendment.</param>
    /// <param name="isDryRun">202 and a Location would then wrongly say that a plan follows.</param>
    public static IResult Answer(Receipt receipt, bool versionIsCertain = false, bool isDryRun = false)
    {
        var acknowledgement = new Acknowledgement(
            receipt.Outcome, receipt.Detail, receipt.WaveId, receipt.Version, receipt.Warnings, receipt.LeavesWave)
        {
            Effect = receipt.Effect,
            VersionIsCertain = versionIsCertain || receipt is { Outcome: Outcome.Accepted, Effect: not null },
        };
        return receipt.Outcome switch
        {
            Outcome.Rejected => Problems.Refused(receipt.Errors),
            Outcome.Accepted when !isDryRun =>
                Results.Accepted(receipt.WaveId is { } id ? WaveEndpoints.AddressOf(id) : null, acknowledgement),
            _ => Results.Ok(acknowledgement),
        };
    }

    public static async Task<byte[]> ReadAllAsync(Stream stream, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        await stream.CopyToAsync(bytes, cancellation);
        return bytes.ToArray();
    }
}
