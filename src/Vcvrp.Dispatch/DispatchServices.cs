using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Vcvrp.Dispatch.Control;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Legs;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Upkeep;
using Vcvrp.Roads;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch;

public static class DispatchServices
{
    /// <summary>The store, with <see cref="DispatchDesk"/> to write to it and <see cref="DispatchReader"/> to read it.</summary>
    public static IServiceCollection AddDispatch(this IServiceCollection services, DispatchSettings settings)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<SolveFunction>(Planner.Solve);
        services.TryAddSingleton(new RoadSettings());
        return services
            .AddLogging()
            .AddSingleton(settings)
            .AddSingleton<Database>()
            .AddSingleton<Schema>()
            .AddSingleton<IStoreSchema>(provider => provider.GetRequiredService<Schema>())
            .AddSingleton<Store>()
            .AddSingleton<SiteDocuments>()
            .AddSingleton<OutboxSignal>()
            .AddSingleton<UnboundChannels>()
            .AddSingleton<OutboxTable>()
            .AddSingleton<DispatchMetrics>()
            .AddSingleton(provider => new WaveSiteReader(provider.GetRequiredService<Store>()))
            .AddSingleton(provider => new RejectionWording(provider.GetRequiredService<Store>()))
            .AddSingleton<WaveSolver>()
            .AddSingleton<Retention>()
            .AddSingleton<WaveRecovery>()
            .AddSingleton<RoadRouter>()
            .AddSingleton<WaveRoads>()
            .AddSingleton<ILegFetcher, LegFetcher>()
            .AddSingleton(provider => new WaveControl(provider.GetRequiredService<Store>()))
            .AddSingleton(provider => new PlanWaiter(provider.GetRequiredService<Store>(), provider.GetRequiredService<TimeProvider>()))
            .AddSingleton<WavePlanner>()
            .AddSingleton<IWavePlanner>(provider => provider.GetRequiredService<WavePlanner>())
            .AddSingleton(provider => new DispatchDesk(
                provider.GetRequiredService<Store>(), provider.GetRequiredService<WaveRoads>(),
                provider.GetRequiredService<DispatchMetrics>()))
            .AddSingleton(provider => new DispatchReader(provider.GetRequiredService<Store>()))
            .AddSingleton(provider => new MessageLog(provider.GetRequiredService<Store>()));
    }

    /// <summary>What a worker does in the background. It needs an <see cref="IOutboxTransport"/>.</summary>
    public static IServiceCollection AddDispatchBackground(this IServiceCollection services) =>
        services.AddHostedService<OutboxRelay>().AddHostedService<UpkeepService>();
}
