using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Vcvrp.Dispatch.Storage;

internal sealed class SqliteContext(DbContextOptions<SqliteContext> options) : DispatchContext(options)
{
    protected override string JsonColumnType => "TEXT";

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteContext>
    {
        public SqliteContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteContext>().UseSqlite().Options);
    }
}
