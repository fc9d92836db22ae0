-- Revenue by region.
WITH paid AS (SELECT o.id, SUM(o.amount) AS total, CASE WHEN o.amount>1000 THEN 'large' WHEN o.amount BETWEEN 100 AND 1000 AND o.channel IN ('web','phone','partner','market') AND NOT o.refunded THEN 'medium' ELSE 'small' END AS Size FROM orders o LEFT JOIN customers c ON o.customer_id=c.customer_id AND c.region_name=o.region_name AND c.valid_until>o.placed_at WHERE o.state='paid' GROUP BY ALL), one as (select 1)
select paid.*, ROW_NUMBER() OVER (PARTITION BY region_name, sales_channel_name ORDER BY total DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW) rn -- the rank
  -- the share
  , total/SUM(total) OVER() * 100 share
  , COUNT(*) FILTER(WHERE total>0) /* paid */ n
from paid join one using (id) where id IN(select order_id from shipments where shipped_at >= DATE '2024-01-01' - INTERVAL 3 DAY and carrier is not null) or (total IS DISTINCT FROM 0 and EXISTS(select 1 from holds)) ORDER BY 1,2 DESC LIMIT 10;
select * EXCLUDE(a), CAST(x AS DECIMAL(10,2)), y::INT, EXTRACT(YEAR FROM d), {'k':[1,2]}, -x FROM (SELECT a, x, y, d, some_other_long_column, yet_another_long_column FROM 'data/*.parquet') AS f UNION ALL SELECT DISTINCT ON (a) a, b FROM t; -- two halves

BEGIN;CREATE TABLE IF NOT EXISTS Ducks(Id INTEGER PRIMARY KEY, Name VARCHAR(20) NOT NULL, Date TIMESTAMP WITH TIME ZONE DEFAULT NOW(), Pond INT REFERENCES Ponds(Id) ON DELETE CASCADE, CHECK(Id>0));
INSERT INTO Ducks(Id,Name) VALUES(1,'a mallard with a long name'),(2,'a pintail with a longer name'),(3,'a teal of some note') ON CONFLICT(Id) DO UPDATE SET Name=excluded.Name RETURNING *;
UPDATE Ducks SET Name=UPPER(Name),Pond=NULL WHERE Id=-1;
DELETE FROM Ducks WHERE Name LIKE 'a%';
COMMIT;
DROP TABLE IF EXISTS Ducks CASCADE;
CREATE OR REPLACE VIEW v AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i+1 FROM n WHERE i<10) SELECT COALESCE(first_choice_of_a_column, second_choice_of_a_column, third_choice_of_a_column, 0) AS chosen, first_name || ' ' || middle_name || ' ' || last_name || ', ' || street_address || ', ' || town AS label FROM n
WHERE i>1 -- not the first
-- and not the last
AND i<9 WINDOW w AS (ORDER BY i) QUALIFY RANK() OVER w=1;
MERGE INTO t USING s ON t.id=s.id WHEN MATCHED THEN UPDATE SET a=s.a WHEN NOT MATCHED THEN INSERT (id,a) VALUES (s.id,s.a);
ALTER TABLE t ADD COLUMN c TEXT;
FROM t SELECT CASE kind WHEN 1 THEN 'the first of several kinds' WHEN 2 THEN 'the second of them' ELSE 'another' END, list_transform(l, x->x+1),
/* the end */
f(a, -- first
b)
