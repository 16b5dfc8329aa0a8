import type { BindingRules } from '../../../adapter/api/binding-rules';

export const sqlRules: BindingRules[] = [
  {
    members: {
      'QSqlDatabase::addDatabase(QSqlDriver *)': { takes: [1] },
      'QSqlDatabase::registerSqlDriver': { takes: [2] },
      'QSqlDriverCreatorBase::createObject': { gives: true },
      'QSqlDriver::createResult': { gives: true, notNull: [0] },
      'QSqlQuery::new(QSqlResult *)': { takes: [1] },
    },
  },
];
