import type { BindingRules } from '../../../adapter/api/binding-rules';

export const networkRules: BindingRules[] = [
  {
    classes: {
      QAbstractSocket: { isBusy: 'self.state() != QAbstractSocket::UnconnectedState' },
      QTcpServer: { isBusy: 'self.isListening()' },
    },
    members: { 'QNetworkProxyFactory::setApplicationProxyFactory': { takes: [1] } },
  },
];
