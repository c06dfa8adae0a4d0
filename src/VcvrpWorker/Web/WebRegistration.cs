using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Solver;
using VcvrpWorker.Web.Access;
using VcvrpWorker.Web.Api;
using VcvrpWorker.Web.Html;

namespace VcvrpWorker.Web;

/// <summary>The dispatcher's page and the HTTP API.</summary>
internal static class WebRegistration
{
    public static IServiceCollection AddWeb(this IServiceCollection services)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<ApiKey>().AddSingleton<KeyCheck>().AddSingleton(_ => new GuessThrottle(GuessThrottle.UsualWindow));
        services.AddProblemDetails(options => options.CustomizeProblemDetails = Problems.Explain);
        services.AddExceptionHandler<Problems>();
        services.AddOpenApi(ApiDescription.Configure);

        // A parameter that cannot be read is then named in the answer.
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);

        // Uploads are read whole anyway, and a container may have no writable temporary folder.
        services.Configure<FormOptions>(options => options.MemoryBufferThreshold = RequestLimits.MaxBytes);
        return services.ConfigureHttpJsonOptions(options =>
        {
            options.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            options.SerializerOptions.Converters.Add(new JsonStringEnumConverter<WaveState>(JsonNamingPolicy.KebabCaseLower));
            options.SerializerOptions.Converters.Add(new JsonStringEnumConverter<Outcome>(JsonNamingPolicy.KebabCaseLower));
            options.SerializerOptions.Converters.Add(new JsonStringEnumConverter<ChangeKind>(JsonNamingPolicy.KebabCaseLower));
        });
    }

    /// <summary>Also puts the access guard before every other endpoint of the host, except health.</summary>
    public static WebApplication MapWeb(this WebApplication app)
    {
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseTrustedProxies();
        app.UseMiddleware<AccessGuard>();

        app.MapGet("/", context => HtmlDocument.App.ServeAsync(context.Response)).ExcludeFromDescription();
        app.MapSession();
        app.MapOpenApi("/api/openapi.json");

        var api = app.MapGroup("/api").AddEndpointFilter<WaitFilter>()
            .ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        api.MapMessages();
        api.MapUploads();
        api.MapWaves();
        api.MapPlans();
        api.MapControl();
        api.MapSites();
        api.MapExamples();
        return app;
    }
}
