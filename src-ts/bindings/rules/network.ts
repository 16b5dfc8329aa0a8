import type { BindingRules, MemberRule } from '../../../adapter/api/binding-rules';

const sockets: BindingRules = {
  classes: {
    QAbstractSocket: { isBusy: 'self.state() != QAbstractSocket::UnconnectedState' },
    QLocalSocket: { isBusy: 'self.state() != QLocalSocket::UnconnectedState' },
    QTcpServer: { isBusy: 'self.isListening() || hasConnected<QAbstractSocket>(self)' },
    QLocalServer: { isBusy: 'self.isListening() || hasConnected<QLocalSocket>(self)' },
  },
  members: {
    'QHostInfo::lookupHost(const char *)': { omit: 'pass a function, and not the name of a slot' },
    'QSslCertificate|QSslKey::new(QIODevice *)': { borrows: [1] },
  },
};

const sends = (body: number): MemberRule => ({ keeps: [body], through: `sending($0, $${body})` });

const requests: BindingRules = {
  classes: { QNetworkAccessManager: { isBusy: 'hasRunningReply(self)' } },
  members: {
    'QNetworkAccessManager::get|post|put(QIODevice *)': sends(2),
    'QNetworkAccessManager::post|put(QHttpMultiPart *)': sends(2),
    'QNetworkAccessManager::sendCustomRequest(QIODevice *)': sends(3),
    'QNetworkAccessManager::sendCustomRequest(QHttpMultiPart *)': sends(3),
    'QNetworkAccessManager::createRequest': { notNull: [0] },
    'QNetworkAccessManager::setCache|setProxyFactory': { takes: [1] },
    'QNetworkAccessManager::setCookieJar': { takes: [1], notNull: [1] },
    'QNetworkProxyFactory::setApplicationProxyFactory': { takes: [1] },
    'QAbstractNetworkCache::data': { gives: true },
    // Copies of the part point at the device too, and nothing can follow those.
    'QHttpPart::setBodyDevice': {
      takes: [1],
      notNull: [1],
      requires: {
        'qobject_cast<QHttpMultiPart *>($1->parent())':
          'the device must be a child of the QHttpMultiPart',
      },
    },
    // The request has a QPointer to it.
    'QNetworkRequest::setOriginatingObject': { borrows: [1] },
  },
  enums: { 'QNetworkRequest::Attribute': { isOpen: true } },
};

export const networkRules: BindingRules[] = [sockets, requests];
