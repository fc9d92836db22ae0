-- The table that Apache's AbstractSqlTypeTest reads.
drop table if exists adbc_alltypes;
create table adbc_alltypes (
    bigint_t bigint, blob_t bytea, boolean_t boolean, date_t date, int_t integer, smallint_t smallint, text_t text,
    time_without_time_zone_t time, timestamp_without_time_zone_t timestamp, timestamp_with_time_zone_t timestamptz
);
insert into adbc_alltypes values (
    42, 'abcd', true, '2000-01-01', 42, 42, 'foo',
    '04:05:06.123456', '2000-01-02 03:04:05.123', '2000-01-02 03:04:05.123+06'
);
insert into adbc_alltypes default values;
