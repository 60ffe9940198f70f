-- A database and an account for each service. PostgreSQL's image runs this once, on a new volume.
\getenv data_password DATA_DATABASE_PASSWORD
\getenv report_password REPORT_DATABASE_PASSWORD

create role data_service login password :'data_password';
create database data_service owner data_service;
revoke all on database data_service from public;

create role report_service login password :'report_password';
create database report_service owner report_service;
revoke all on database report_service from public;
