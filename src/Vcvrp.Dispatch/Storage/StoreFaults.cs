using System.Data.Common;
using System.Net.Sockets;
using System.Security.Cryptography;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Vcvrp.Dispatch.Storage;

/// <summary>Tells a lost race, an outage and a fault in the data apart.</summary>
internal static class StoreFaults
{
    private const int SqliteTooBig = 18;
    private const int SqliteConstraint = 19;
    private const int SqliteForeignKey = 787;
    private const int SqlitePrimaryKey = 1555;
    private const int SqliteUnique = 2067;

    /// <summary>Another writer got there first: reading again and deciding again will do.</summary>
    public static bool IsLostRace(Exception fault) => Causes(fault).Any(cause => cause
        is DbUpdateConcurrencyException
        or SqliteException { SqliteExtendedErrorCode: SqliteForeignKey or SqlitePrimaryKey or SqliteUnique }
        or PostgresException
        {
            SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.ForeignKeyViolation
                or PostgresErrorCodes.DeadlockDetected or PostgresErrorCodes.SerializationFailure,
        });

    /// <summary>
    /// Whatever is not the data's fault, so a full disk, a changed password, an unreadable certificate or a read-only standby make
    /// messages wait too.
    /// </summary>
    public static bool IsOutage(Exception fault) =>
        fault is not (OperationCanceledException or StoreUnavailableException)
        && Causes(fault).Any(cause => cause is DbException or SocketException or IOException or TimeoutException
            or CryptographicException or UnauthorizedAccessException)
        && !Causes(fault).Any(IsDataFault);

    // SQLSTATE classes: data exception, integrity violation, program limit exceeded.
    private static bool IsDataFault(Exception cause) => cause
        is PostgresException { SqlState: ['2', '2' or '3', ..] or ['5', '4', ..] }
        or SqliteException { SqliteErrorCode: SqliteTooBig or SqliteConstraint };

    private static IEnumerable<Exception> Causes(Exception fault)
    {
        for (var cause = fault; cause is not null; cause = cause.InnerException)
        {
            yield return cause;
        }
    }
}
