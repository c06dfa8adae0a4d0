using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Control;

namespace VcvrpWorker.Web.Api;

/// <summary>With <c>?wait=SECONDS</c>, holds back the <see cref="Acknowledgement"/> of any write until it can carry the plan.</summary>
internal sealed class WaitFilter(PlanWaiter waiter, IHostApplicationLifetime lifetime, TimeProvider time) : IEndpointFilter
{
    public const string Parameter = "wait";
    public const int MostSeconds = 3600;

    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var request = context.HttpContext.Request;
        if (!HttpMethods.IsPost(request.Method) || PatienceOf(request) is not { } patience)
        {
            return await next(context);
        }

        var answer = await next(context);
        if (answer is not IValueHttpResult<Acknowledgement> { Value: { WaveId: { } waveId } written } || IsDryRun(request))
        {
            return answer;
        }

        using var limit = new CancellationTokenSource(patience, time);
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(
            limit.Token, lifetime.ApplicationStopping, context.HttpContext.RequestAborted);
        try
        {
            return await waiter.WaitAsync(new(waveId, written.Version, written.VersionIsCertain), ending.Token) switch
            {
                { Plan: { } plan } => Results.Ok(written with { Plan = plan }),
                { Failure: { } failure } => NoPlan(
                    StatusCodes.Status424FailedDependency, "planning-failed", waveId,
                    $"The write is stored, but wave '{waveId}' could not be planned. Its next batch or replan tries again. {failure}"),
                { WaveIsDeleted: true } => NoPlan(
                    StatusCodes.Status410Gone, "wave-deleted", waveId,
                    $"Wave '{waveId}' was deleted before it had a plan for this write. Send its batches again if they are still wanted."),
                _ => answer,
            };
        }
        catch (OperationCanceledException) when (ending.IsCancellationRequested)
        {
            return Results.Accepted(WaveEndpoints.AddressOf(waveId), written);
        }
    }

    /// <summary>Read before the write, so that a mistyped value stores nothing. Unset for no wait.</summary>
    private static TimeSpan? PatienceOf(HttpRequest request)
    {
        if (!request.Query.TryGetValue(Parameter, out var given))
        {
            return null;
        }

        return given is [var text] && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds)
            && seconds is >= 0 and <= MostSeconds
            ? seconds > 0 ? TimeSpan.FromSeconds(seconds) : null
            : throw new BadHttpRequestException($"{Parameter} is '{given}'. Give one number of seconds from 0 to {MostSeconds}.");
    }

    /// <summary>An upload may say so in its form, which it has read by now.</summary>
    private static bool IsDryRun(HttpRequest request) =>
        request.Query["dryRun"].Concat(request.HasFormContentType ? request.Form["dryRun"] : default)
            .Any(text => bool.TryParse(text, out var isDry) && isDry);

    private static IResult NoPlan(int status, string code, string waveId, string detail) => Results.Problem(
        detail, statusCode: status, extensions: [new("waveId", waveId), new("errors", new RequestError[] { new("$", code, detail) })]);
}
