using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Vcvrp.Dispatch.Storage;

internal sealed class PostgresContext(DbContextOptions<PostgresContext> options) : DispatchContext(options)
{
    // Not jsonb: json keeps an event byte for byte, and costs far less to write.
    protected override string JsonColumnType => "json";

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PostgresContext>
    {
        public PostgresContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<PostgresContext>().UseNpgsql().Options);
    }
}
