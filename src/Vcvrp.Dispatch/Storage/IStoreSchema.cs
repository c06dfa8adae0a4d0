namespace Vcvrp.Dispatch.Storage;

public interface IStoreSchema
{
    /// <summary>Applies pending migrations, safely beside other processes that do the same.</summary>
    /// <returns>The names of those that it applied.</returns>
    /// <exception cref="StoreUnavailableException" />
    Task<IReadOnlyList<string>> MigrateAsync(CancellationToken cancellation = default);

    /// <summary>Returns if the database answers and its tables are up to date.</summary>
    /// <exception cref="StoreUnavailableException" />
    Task CheckAsync(CancellationToken cancellation = default);

    /// <summary>Every PostgreSQL migration as SQL that is safe to run on a database in any state.</summary>
    string PostgresScript();
}
